import type { DesignData } from '../../../src/design/design';
import blog from './blog.graphql?raw';
import { RECORD_SHOP, designData } from './examples';
import magentoModule from './magentoModule.graphqls?raw';
import shop from './shop.graphql?raw';
import subgraph from './subgraph.graphql?raw';

export const GALLERY: readonly { readonly design: DesignData; readonly shows: string }[] = [
  { design: designData('Blog', blog), shows: 'Queries, mutations and a subscription' },
  { design: designData('Shop', shop), shows: 'Relay connections' },
  { design: designData('Shipping subgraph', subgraph), shows: 'Apollo Federation' },
  { design: designData('Gift wrap module', magentoModule, [], 'schema.graphqls'), shows: 'Magento 2' },
  { design: RECORD_SHOP, shows: 'Every kind of type' },
];
