import { expose } from 'comlink';
import { layOutByCommunity } from '../../src/diagram/layout/packed';

const api = { layOutByCommunity };

export type LayoutApi = typeof api;

expose(api);
