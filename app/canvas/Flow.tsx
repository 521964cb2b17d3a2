import '@xyflow/react/dist/base.css';
import {
  Background,
  ConnectionMode,
  type OnConnectEnd,
  ReactFlow,
  useReactFlowStoreApi,
  useViewportStore,
} from '@xyflow/react';
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { attachCamera, fit, MAX_ZOOM, MIN_ZOOM, settle } from './camera';
import styles from './Canvas.module.css';
import { useCanvas } from './canvasStore';
import { CardNode } from './CardNode';
import { finishConnecting, startConnecting } from './connecting';
import { ConnectionLine } from './ConnectionLine';
import { type CardFlowNode, type LinkFlowEdge, toEdge, toNode } from './elements';
import { onCardClick, onDragStop, onEdgeClick, onNodesChange, onPaneClick, onPress } from './gestures';
import { LinkEdge } from './LinkEdge';
import { MapLayer } from './MapLayer';
import { paintCards, paintLabels, type Scene } from './paintMap';
import { useScene } from './useScene';

const NODE_TYPES = { card: CardNode };
const EDGE_TYPES = { link: LinkEdge };
const MULTI_SELECT_KEYS = ['Shift', 'Control', 'Meta'];

const onConnectEnd: OnConnectEnd = (event) => {
  const pointer = 'changedTouches' in event ? event.changedTouches[0] : event;
  if (pointer) finishConnecting({ x: pointer.clientX, y: pointer.clientY });
};

function toElements({ cards, rects, mounted, selected }: Scene): {
  nodes: CardFlowNode[];
  edges: LinkFlowEdge[];
} {
  const nodes: CardFlowNode[] = [];
  const edges: LinkFlowEdge[] = [];
  for (const id of mounted) {
    const [card, rect] = [cards.get(id), rects.get(id)];
    if (!card || !rect) continue;
    nodes.push(toNode(card, rect, selected.has(id)));
    for (const edge of card.edges) {
      const target = mounted.has(edge.target) ? rects.get(edge.target) : undefined;
      if (target) edges.push(toEdge(edge, rect, target));
    }
  }
  return { nodes, edges };
}

export function Flow(): ReactNode {
  const api = useReactFlowStoreApi();
  useLayoutEffect(() => {
    attachCamera(api);
    return () => attachCamera(undefined);
  }, [api]);

  const [restored] = useState(() => useCanvas.getState().viewport);
  const isSized = useViewportStore(({ width }) => width > 0);
  const isNear = useViewportStore(({ transform }) => transform[2] >= 0.5);
  useEffect(() => {
    if (isSized) (restored ? settle : fit)();
  }, [isSized, restored]);

  const scene = useScene();
  const { nodes, edges } = useMemo(() => toElements(scene), [scene]);
  return (
    <ReactFlow
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      defaultViewport={restored}
      minZoom={MIN_ZOOM}
      maxZoom={MAX_ZOOM}
      zoomOnDoubleClick={false}
      nodesFocusable={false}
      edgesFocusable={false}
      disableKeyboardA11y
      deleteKeyCode={null}
      panActivationKeyCode={null}
      multiSelectionKeyCode={MULTI_SELECT_KEYS}
      selectNodesOnDrag={false}
      nodeDragThreshold={3}
      connectionMode={ConnectionMode.Loose}
      connectOnClick={false}
      connectionRadius={0}
      connectionDragThreshold={6}
      connectionLineComponent={ConnectionLine}
      onConnectStart={startConnecting}
      onConnectEnd={onConnectEnd}
      onNodesChange={onNodesChange}
      onNodeDragStop={onDragStop}
      onNodeClick={onCardClick}
      onPaneClick={onPaneClick}
      onPointerDown={onPress}
      onEdgeClick={onEdgeClick}
      onEdgeContextMenu={onEdgeClick}
      onMoveEnd={settle}
    >
      {isNear && (
        <Background
          gap={20}
          size={1.4}
          color="color-mix(in srgb, var(--edge) 55%, transparent)"
          bgColor="transparent"
        />
      )}
      <MapLayer scene={scene} paint={paintCards} className={styles.map} />
      <MapLayer scene={scene} paint={paintLabels} className={styles.labels} />
    </ReactFlow>
  );
}
