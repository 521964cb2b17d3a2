import { autoUpdate, flip, offset, shift, size, useFloating } from '@floating-ui/react-dom';
import { type ReactNode, type RefObject, useLayoutEffect } from 'react';
import { createPortal } from 'react-dom';
import controls from './controls.module.css';
import styles from './InputPopup.module.css';

const padding = 8;
const MIDDLEWARE = [
  offset(4),
  flip({ padding }),
  shift({ padding }),
  size({
    padding,
    apply({ availableHeight, elements }) {
      elements.floating.style.maxHeight = `${availableHeight}px`;
    },
  }),
];

/** A popup that leaves focus in its box. It opens and closes with most edits, for which a whole popover is too slow. */
export function InputPopup({
  box,
  children,
}: {
  box: RefObject<HTMLElement | null>;
  children: ReactNode;
}): ReactNode {
  const {
    refs: { setFloating, setReference },
    floatingStyles,
    isPositioned,
  } = useFloating({
    strategy: 'fixed',
    placement: 'bottom-start',
    middleware: MIDDLEWARE,
    whileElementsMounted: autoUpdate,
  });
  useLayoutEffect(() => setReference(box.current), [box, setReference]);
  return createPortal(
    <div
      ref={setFloating}
      className={`${controls.popup} ${styles.popup}`}
      style={{ ...floatingStyles, opacity: isPositioned ? undefined : 0 }}
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={(event) => event.stopPropagation()}
      onClick={(event) => event.stopPropagation()}
    >
      {children}
    </div>,
    document.body,
  );
}
