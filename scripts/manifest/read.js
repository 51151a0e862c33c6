/* Reads the public interface from the classes and their doc comments. It needs the built modules. */
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { fromRoot, list } from '../build/files.js';
import { docComment, hasModifier, mixinClassIn, sourceProgram } from './program.js';

const program = sourceProgram();
const checker = program.getTypeChecker();
const kinds = { slot: 'slots', csspart: 'parts', cssstate: 'states', cssprop: 'tokens', fires: 'events', attr: 'attr' };

const modulePath = (node) =>
  relative(fromRoot('src'), node.getSourceFile().fileName).replaceAll('\\', '/').replace(/ts$/, 'js');

/** The classes of ours that an `extends` clause stands for, the base first. A mixin counts as the class inside it. */
function classesOf(expression) {
  if (ts.isExpressionWithTypeArguments(expression)) return classesOf(expression.expression);
  const isCall = ts.isCallExpression(expression);
  let symbol = checker.getSymbolAtLocation(isCall ? expression.expression : expression);
  if (symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  const declaration = symbol.valueDeclaration;
  if (modulePath(declaration).startsWith('..')) return [];
  if (isCall) return [...classesOf(expression.arguments[0]), ...lineage(mixinClassIn(declaration))];
  return ts.isClassDeclaration(declaration) ? lineage(declaration) : [];
}

const lineage = (declaration) => [...classesOf(declaration.heritageClauses[0].types[0]), declaration];

/** A mixin's comment is on its function. */
const commentOf = (declaration) =>
  docComment(ts.isSourceFile(declaration.parent) ? declaration : declaration.parent.parent);

/** The `@slot name - text` lines and their like. A subclass's line replaces its parent's of the same name. */
function classTags(classes) {
  const found = Object.fromEntries(Object.values(kinds).map((kind) => [kind, new Map()]));
  for (const line of classes.flatMap((each) => commentOf(each)?.tags ?? [])) {
    const [, tag, type, name = '', description = ''] =
      line.match(/^(\w+)(?: \{(.+)\}(?= ))?(?: (?!- )(\S+))?(?: - (.*))?$/s) ?? [];
    if (!kinds[tag]) throw new Error(`Cannot read "@${line}". Write "@slot name - What it is for."`);
    found[kinds[tag]].set(name, { name, description, ...(type && { type }) });
  }
  return Object.fromEntries(Object.entries(found).map(([kind, items]) => [kind, [...items.values()]]));
}

/** The members for users. An override with no comment is as public as what it overrides. */
function publicMembers(classes) {
  const members = new Map();
  for (const member of classes.flatMap((each) => [...each.members])) {
    if (!member.name || !ts.isIdentifier(member.name) || hasModifier(member, 'Static')) continue;
    const [name, doc] = [member.name.text, docComment(member)];
    const hidden = name.endsWith('Callback') || hasModifier(member, 'NonPublicAccessibilityModifier');
    if (!doc && (members.has(name) || hasModifier(member, 'Override'))) continue;
    members.set(name, { member, hidden, description: doc?.text ?? '' });
  }
  // What is particular to the tag comes before what it inherits.
  const depth = ([, { member }]) => classes.indexOf(member.parent);
  return [...members].filter(([, { hidden }]) => !hidden).sort((a, b) => depth(b) - depth(a));
}

/** A type as text, and the keywords in it. The hundreds of icon names are not spelled out. */
function describeType(type, node) {
  const members = type.isUnion() ? type.types : [type];
  const literals = members.filter((each) => each.isStringLiteral()).map((each) => each.value);
  if (/\bIconName\b/.test(node.type?.getText())) return { type: 'IconName', isIcon: true };
  const written = (node.type?.getText().match(/'[^']*'/g) ?? []).map((word) => word.slice(1, -1));
  const values = [...new Set([...written, ...literals])].filter((value) => value && literals.includes(value));
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias);
  if (!values.length) return { type: text };
  const others = text.split(' | ').filter((each) => !each.startsWith('"'));
  return { type: [...values.map((value) => `'${value}'`), ...others].join(' | '), values };
}

/** A decorated getter reads nothing but its attribute, so calling it tells the spellings and the default. */
function probe(prototype, property) {
  const spellings = [];
  const fallback = Reflect.get(prototype, property, { getAttribute: (name) => (spellings.push(name), null) });
  return { spellings, fallback };
}

/** A member as `classes.d.ts` has it. */
function declarationOf(member, type) {
  const place = program.getSourceFile(fromRoot('src/classes.ts'));
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;
  const print = (each) => checker.typeToString(each, place, flags);
  const name = member.name.text;
  if (ts.isMethodDeclaration(member))
    return `${name}${checker.signatureToString(type.getCallSignatures()[0], place, flags)};`;
  // Users add variants to this type, so it must not be worked out here.
  if (member.type?.getText().startsWith('Variant<')) return `${name}: ${member.type.getText()};`;
  if (!ts.isAccessor(member)) return `${hasModifier(member, 'Readonly') ? 'readonly ' : ''}${name}: ${print(type)};`;

  const setter = member.parent.members.find((each) => ts.isSetAccessor(each) && each.name.text === name);
  const set = setter ? ` set ${name}(value: ${print(checker.getTypeAtLocation(setter.parameters[0]))});` : '';
  return `get ${name}(): ${print(type)};${set}`;
}

async function readTag(tag, type) {
  const classes = lineage(type.symbol.valueDeclaration);
  const own = classes.at(-1);
  const [className, module] = [own.name.text, modulePath(own)];
  const { prototype } = (await import(pathToFileURL(fromRoot('dist', module))))[className];
  const { attr, ...tagged } = classTags(classes);
  const [attributes, properties, methods] = [new Map(), [], []];

  for (const [name, { member, description }] of publicMembers(classes)) {
    const symbol = type.getProperty(name);
    const memberType = checker.getTypeOfSymbol(symbol);
    const declaration = declarationOf(member, memberType);
    if (ts.isMethodDeclaration(member)) {
      const signature = checker.signatureToString(memberType.getCallSignatures()[0]);
      methods.push({ name, description, declaration, signature });
      continue;
    }
    const readonly =
      declaration.startsWith('readonly ') || (ts.isAccessor(member) && !declaration.includes(` set ${name}(`));
    const property = { name, description, declaration, readonly, ...describeType(memberType, member) };
    properties.push(property);
    const decorator = ts.getDecorators(member)?.[0]?.expression;
    if (!decorator || decorator.getText() === 'nativeProperty') continue;
    const { spellings, fallback } = probe(prototype, name);
    const [attribute, alias] = spellings;
    const isWords = decorator.getText().startsWith('keywords(');
    attributes.set(attribute, { ...property, name: attribute, alias, property: name, fallback, isWords });
    property.attribute = attribute;
  }

  for (const { name, description, type = 'string' } of attr) {
    const values = type.match(/(?<=')[\w-]+(?=')/g) ?? undefined;
    const declared = attributes.get(name);
    attributes.set(name, { name, type, values, ...declared, description });
    // The line says what a shared prop means on this tag.
    const property = properties.find((each) => each.name === declared?.property);
    if (property?.name.toLowerCase() === name.replaceAll('-', '')) property.description = description;
  }
  const description = docComment(own)?.text ?? '';
  const namedClasses = classes.filter((each) => ts.isSourceFile(each.parent)).map((each) => each.name.text);
  return {
    tag,
    className,
    namedClasses,
    module,
    description,
    attributes: [...attributes.values()],
    properties,
    methods,
    ...tagged,
  };
}

/** Each family, with the tags that its `index.ts` declares. */
export async function readFamilies() {
  const families = [];
  for (const path of list('src/components', /^[^/]+\/index\.ts$/)) {
    const global = program.getSourceFile(fromRoot('src/components', path)).statements.find(ts.isModuleDeclaration);
    const map = global.body.statements.find(({ name }) => name.text === 'HTMLElementTagNameMap');
    const tags = map.members.map(({ name, type }) => readTag(name.text, checker.getTypeFromTypeNode(type)));
    families.push({ name: path.split('/')[0], tags: await Promise.all(tags) });
  }
  return families;
}

/** What each of these source modules exports, types included. */
export const readExports = (module) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fromRoot('src', module))))
    .map(({ name }) => name)
    .sort();
