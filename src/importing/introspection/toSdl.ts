import { DirectiveLocation, specifiedDirectives } from 'graphql';
import { BUILT_IN_SCALARS, DEFAULT_ROOTS, INTROSPECTION_TYPE, OPERATIONS } from '../../model/kinds';
import { writeDescription, writeString } from '../../syntax/strings';
import { FormatError } from '../../design/FormatError';
import { readDefault } from './defaults';
import type {
  Deprecatable,
  IntrospectedDirective,
  IntrospectedField,
  IntrospectedInput,
  IntrospectedSchema,
  IntrospectedType,
  TypeRef,
} from './shape';

const DEFAULT_REASON = 'No longer supported';

/** Writes an introspection result as SDL. It need not be a valid schema; what is left out gets a note. */
export function introspectionToSdl(schema: IntrospectedSchema): { text: string; notes: string[] } {
  const writer = new SdlWriter(schema);
  return { text: writer.write(), notes: writer.notes };
}

class SdlWriter {
  readonly notes: string[] = [];
  private readonly schema: IntrospectedSchema;
  private readonly types: ReadonlyMap<string, IntrospectedType>;

  constructor(schema: IntrospectedSchema) {
    this.schema = schema;
    this.types = new Map(schema.types.map((type) => [type.name, type]));
  }

  write(): string {
    const directives = (this.schema.directives ?? []).filter(
      ({ name }) => !specifiedDirectives.some((own) => own.name === name),
    );
    const blocks = [
      this.schemaDefinition(),
      ...directives.map((directive) => this.directive(directive)),
      ...this.schema.types.map((type) => this.type(type)),
    ];
    return `${blocks.filter((block) => block !== '').join('\n\n')}\n`;
  }

  private schemaDefinition(): string {
    const roots = OPERATIONS.map((operation) => ({ operation, name: this.schema[`${operation}Type`]?.name }));
    const isImplied = roots.every(({ operation, name }) =>
      name ? name === DEFAULT_ROOTS[operation] : !this.types.has(DEFAULT_ROOTS[operation]),
    );
    const lines = roots.flatMap(({ operation, name }) => (name ? [`${operation}: ${this.name(name)}`] : []));
    if (lines.length === 0 || (isImplied && typeof this.schema.description !== 'string')) return '';
    return described(this.schema, `schema${body(lines)}`);
  }

  private directive(directive: IntrospectedDirective): string {
    const name = `@${this.name(directive.name)}`;
    const locations = (directive.locations ?? oldLocations(directive)).filter((location) => {
      const isKnown = Object.hasOwn(DirectiveLocation, location);
      if (!isKnown)
        this.notes.push(`The location \`${location}\` of \`${name}\` is not GraphQL's, and was left out.`);
      return isKnown;
    });
    if (locations.length === 0) {
      this.notes.push(`\`${name}\` has no locations, and was left out.`);
      return '';
    }
    const tail = `${deprecation(directive)}${directive.isRepeatable ? ' repeatable' : ''} on ${locations.join(' | ')}`;
    return described(directive, `directive ${name}${this.args(name, directive.args)}${tail}`);
  }

  private type(type: IntrospectedType): string {
    const { name } = type;
    if (BUILT_IN_SCALARS.includes(name) || INTROSPECTION_TYPE.test(name)) return '';
    if (name.startsWith('__')) {
      this.notes.push(`\`${name}\` was left out: GraphQL keeps names that start with \`__\` for itself.`);
      return '';
    }
    if (
      [type.fields, type.inputFields, type.enumValues, type.possibleTypes].every(
        (list) => list === undefined,
      ) &&
      type.kind !== 'SCALAR'
    ) {
      throw new FormatError(
        `This introspection result is incomplete: \`${name}\` comes without its members. Run the full introspection query.`,
        'full-query',
      );
    }
    return described(type, this.definition(type, this.name(name)));
  }

  private definition(type: IntrospectedType, name: string): string {
    const names = (refs: readonly TypeRef[] | null | undefined): string[] =>
      (refs ?? []).map((ref) => this.typeText(ref, name));
    switch (type.kind) {
      case 'SCALAR': {
        const url = type.specifiedByURL;
        return `scalar ${name}${typeof url === 'string' ? ` @specifiedBy(url: ${writeString(url)})` : ''}`;
      }
      case 'UNION':
        return `union ${name}${joined(' = ', names(type.possibleTypes), ' | ')}`;
      case 'ENUM':
        return `enum ${name}${body((type.enumValues ?? []).map((value) => described(value, this.name(value.name) + deprecation(value))))}`;
      case 'INPUT_OBJECT': {
        const fields = (type.inputFields ?? []).map((field) =>
          this.inputValue(`${name}.${field.name}`, field),
        );
        return `input ${name}${type.isOneOf ? ' @oneOf' : ''}${body(fields)}`;
      }
      default: {
        const head = `${type.kind === 'OBJECT' ? 'type' : 'interface'} ${name}${joined(' implements ', names(this.interfacesOf(type)), ' & ')}`;
        return head + body((type.fields ?? []).map((field) => this.field(`${name}.${field.name}`, field)));
      }
    }
  }

  private field(coordinate: string, field: IntrospectedField): string {
    const signature = `${this.name(field.name)}${this.args(coordinate, field.args)}: ${this.typeText(field.type, coordinate)}`;
    return described(field, signature + deprecation(field));
  }

  private args(owner: string, args: readonly IntrospectedInput[] | null | undefined): string {
    const entries = (args ?? []).map((argument) => this.inputValue(`${owner}(${argument.name}:)`, argument));
    if (entries.some((entry) => entry.includes('\n'))) return `(\n${indented(entries)}\n)`;
    return entries.length > 0 ? `(${entries.join(', ')})` : '';
  }

  private inputValue(coordinate: string, input: IntrospectedInput): string {
    const type = this.typeText(input.type, coordinate);
    const fallback = this.defaultValue(coordinate, input);
    return described(input, `${this.name(input.name)}: ${type}${fallback}${deprecation(input)}`);
  }

  private defaultValue(coordinate: string, { defaultValue: given, type }: IntrospectedInput): string {
    if (given === null || given === undefined) return '';
    const read = readDefault(given, type, this.types);
    if (!read)
      this.notes.push(
        `The default of \`${coordinate}\` was dropped: ${JSON.stringify(given)} is not a GraphQL value.`,
      );
    else if (read.isRepaired)
      this.notes.push(
        `The default of \`${coordinate}\` did not fit its type, and is now \`${read.literal}\`.`,
      );
    return read ? ` = ${read.literal}` : '';
  }

  /** A name goes into the SDL as it is, so it must not be able to say anything else there. */
  private name(given: string): string {
    const name = given.replace(/\W/g, '_').replace(/^(?=\d|$)/, '_');
    const note = `${JSON.stringify(given)} is not a GraphQL name, and is now \`${name}\`.`;
    if (name !== given && !this.notes.includes(note)) this.notes.push(note);
    return name;
  }

  private typeText(ref: TypeRef | null | undefined, owner: string): string {
    if (ref?.kind === 'LIST') return `[${this.typeText(ref.ofType, owner)}]`;
    if (ref?.kind === 'NON_NULL') return `${this.typeText(ref.ofType, owner)}!`;
    if (ref?.name) return this.name(ref.name);
    throw new FormatError(
      `This introspection result is incomplete: the type of \`${owner}\` is cut off. Ask for more levels of \`ofType\`.`,
      'deeper-query',
    );
  }

  /** Some servers say who implements what only on the interface's side. */
  private interfacesOf({ name, interfaces }: IntrospectedType): readonly TypeRef[] {
    return (
      interfaces ??
      this.schema.types.filter(
        ({ kind, possibleTypes }) =>
          kind === 'INTERFACE' && possibleTypes?.some((type) => type.name === name),
      )
    );
  }
}

/** Before 2016, a directive had three flags in place of locations. */
function oldLocations({ onOperation, onFragment, onField }: IntrospectedDirective): string[] {
  return [
    ...(onOperation ? ['QUERY', 'MUTATION', 'SUBSCRIPTION'] : []),
    ...(onField ? ['FIELD'] : []),
    ...(onFragment ? ['FRAGMENT_DEFINITION', 'FRAGMENT_SPREAD', 'INLINE_FRAGMENT'] : []),
  ];
}

function deprecation({ isDeprecated, deprecationReason: reason }: Deprecatable): string {
  if (!(isDeprecated ?? typeof reason === 'string')) return '';
  return typeof reason !== 'string' || reason === DEFAULT_REASON
    ? ' @deprecated'
    : ` @deprecated(reason: ${writeString(reason)})`;
}

function described({ description }: { description?: string | null | undefined }, text: string): string {
  return typeof description === 'string' ? `${writeDescription(description, 'block')}\n${text}` : text;
}

function joined(opening: string, names: readonly string[], delimiter: string): string {
  return names.length > 0 ? opening + names.join(delimiter) : '';
}

function body(entries: readonly string[]): string {
  return entries.length > 0 ? ` {\n${indented(entries)}\n}` : '';
}

function indented(entries: readonly string[]): string {
  const spaced = entries.map((entry, index) => (index > 0 && entry.startsWith('"') ? `\n${entry}` : entry));
  return spaced.join('\n').replace(/(^|\n)(?=[^\n])/g, '$1  ');
}
