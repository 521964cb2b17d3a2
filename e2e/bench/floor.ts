export { buildSchema, validateSchema } from 'graphql';
