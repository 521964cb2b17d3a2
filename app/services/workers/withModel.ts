import type { Remote } from 'comlink';
import { type Model, updatesBetween } from '../../../src/model/model';
import type { ModelApi } from './workerModel';

const sent = new WeakMap<object, Model>();

/** Makes a call to a worker that first gets what it lacks of a model. */
export function withModel<Api extends Pick<Remote<ModelApi>, 'follow'>, T>(
  model: Model,
  call: (api: Api) => Promise<T>,
): (api: Api) => Promise<T> {
  return async (api) => {
    const known = sent.get(api);
    sent.set(api, model);
    // Sent back to back, so that no other model comes between them.
    const following = known !== model && api.follow(updatesBetween(known, model), model.chosenDialect);
    try {
      return (await Promise.all([following, call(api)]))[1];
    } catch (error) {
      sent.delete(api);
      throw error;
    }
  };
}
