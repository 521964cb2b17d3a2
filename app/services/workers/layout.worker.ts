import { expose } from 'comlink';
import { layOut } from '../../../src/diagram/layout/layOut';
import { routeWires } from '../../../src/diagram/routing/routeWires';

const api = { layOut, routeWires };

export type LayoutApi = typeof api;

expose(api);
