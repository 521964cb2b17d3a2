import { expose } from 'comlink';
import { api } from './schemaApi';

expose(api);
