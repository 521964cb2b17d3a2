/** From this zoom on a large diagram mounts its cards. Below it, too many are in view to pan smoothly. */
export const MOUNT_ZOOM = 0.56;
/** From this zoom on mounted cards can be read. */
export const ROW_ZOOM = 0.42;
/** From this zoom on the user is inside a region, whose cards are mounted and whose lines are drawn. */
export const REGION_ZOOM = 0.24;
/** Below this zoom the cards of a map are specks. */
export const MAP_ZOOM = 0.13;
