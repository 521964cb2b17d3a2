import { createServer, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buildSchema, GraphQLError, type ValidationRule } from 'graphql';
import { createHandler } from 'graphql-http/lib/use/http';

/** Serves on a free loopback port until it is closed. */
export async function listen(listener: RequestListener) {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    requests.push(request);
    listener(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`,
    requests,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

export function graphqlListener(sdl: string, validationRules: ValidationRule[] = []): RequestListener {
  return createHandler({ schema: buildSchema(sdl), validationRules });
}

/** Makes a server as old as one that lacks these fields of the introspection types. */
export function lacking(
  names: string[],
  message = (name: string) => `Cannot query field "${name}".`,
): ValidationRule {
  return (context) => ({
    Field(node) {
      const name = `${context.getParentType()?.name}.${node.name.value}`;
      if (names.includes(name)) context.reportError(new GraphQLError(message(node.name.value)));
    },
  });
}
