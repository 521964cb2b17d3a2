import '@xyflow/react/dist/base.css';
import {
  ConnectionMode,
  type OnConnectEnd,
  ReactFlow,
  useReactFlowStoreApi,
  useViewportStore,
} from '@xyflow/react';
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { attachCamera, fit, MAX_ZOOM, MIN_ZOOM, noteMove, settle } from '../../state/camera';
import { useCanvas } from '../../state/canvas';
import { usePanes } from '../../state/panes';
import { CardNode } from './CardNode';
import { finishConnecting, startConnecting } from './connecting';
import { ConnectionLine } from './ConnectionLine';
import {
  onCardClick,
  onClickFromAfar,
  onDragStop,
  onHover,
  onNodesChange,
  onPaneClick,
  onPress,
} from './gestures';
import { Layers } from './Layers';
import { toNodes } from './nodes';
import { useScene } from './useScene';

const NODE_TYPES = { card: CardNode };
const MULTI_SELECT_KEYS = ['Shift', 'Control', 'Meta'];

const onConnectEnd: OnConnectEnd = (event) => {
  const pointer = 'changedTouches' in event ? event.changedTouches[0] : event;
  if (pointer) finishConnecting({ x: pointer.clientX, y: pointer.clientY });
};

export function Flow(): ReactNode {
  const api = useReactFlowStoreApi();
  useLayoutEffect(() => {
    attachCamera(api);
    return () => attachCamera(undefined);
  }, [api]);

  const [restored] = useState(() => useCanvas.getState().viewport);
  const isSized = useViewportStore(({ width }) => width > 0);
  useEffect(() => {
    if (isSized) (restored ? settle : fit)();
  }, [isSized, restored]);

  // On a phone a finger on a card pans, or there would be little left to pan by.
  const isNarrow = usePanes((panes) => panes.isNarrow);
  const scene = useScene();
  const nodes = useMemo(() => toNodes(scene), [scene]);
  return (
    <ReactFlow
      nodes={nodes}
      nodeTypes={NODE_TYPES}
      defaultViewport={restored}
      minZoom={MIN_ZOOM}
      maxZoom={MAX_ZOOM}
      zoomOnDoubleClick={false}
      zIndexMode="manual"
      nodesDraggable={!isNarrow}
      nodesFocusable={false}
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
      onClickCapture={onClickFromAfar}
      onPointerOver={onHover}
      onPointerLeave={onHover}
      onMove={noteMove}
      onMoveEnd={settle}
    >
      <Layers scene={scene} />
    </ReactFlow>
  );
}
