import type { Template } from '../../../src/formats/design';
import blog from './blog.graphql?raw';
import { RECORD_SHOP, template } from './examples';
import magentoModule from './magentoModule.graphqls?raw';
import shop from './shop.graphql?raw';
import subgraph from './subgraph.graphql?raw';

export const GALLERY: readonly { readonly design: Template; readonly shows: string }[] = [
  { design: template('Blog', blog), shows: 'Queries, mutations and a subscription' },
  { design: template('Shop', shop), shows: 'Relay connections' },
  { design: template('Shipping subgraph', subgraph), shows: 'Apollo Federation' },
  { design: template('Gift wrap module', magentoModule, [], 'schema.graphqls'), shows: 'Magento 2' },
  { design: RECORD_SHOP, shows: 'Every kind of type' },
];
