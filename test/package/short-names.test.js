/* The build renames every property that has one of the internal names, whatever object it is on. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript';
import { read } from '../../scripts/build/files.js';
import { internalNames } from '../../scripts/build/short-names.js';
import { sourceProgram } from '../../scripts/manifest/program.js';

const isOurs = (file) => !file.fileName.includes('/node_modules/');

/** The type whose property a node reads, destructures or gives. */
function ownerOf(node, checker) {
  if (ts.isPropertyAccessExpression(node)) return checker.getTypeAtLocation(node.expression);
  if (ts.isObjectBindingPattern(node.parent)) return checker.getTypeAtLocation(node.parent);
  return ts.isObjectLiteralExpression(node.parent) ? checker.getContextualType(node.parent) : undefined;
}

/** The names of the source's properties: those that it declares, and those that the DOM or a dependency does. */
function propertyNames() {
  const program = sourceProgram();
  const checker = program.getTypeChecker();
  const names = { own: new Set(), foreign: new Set() };
  const visit = (node) => {
    const name = (node.propertyName ?? node.name)?.text;
    const declaration = name && ownerOf(node, checker)?.getNonNullableType().getProperty(name)?.declarations?.[0];
    if (declaration) names[isOurs(declaration.getSourceFile()) ? 'own' : 'foreign'].add(name);
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(isOurs).forEach(visit);
  return names;
}

test('each internal name is in use, and never for a property of the DOM or of a dependency', () => {
  const { own, foreign } = propertyNames();
  assert.ok(foreign.has('shadowRoot') && foreign.has('middleware'));
  assert.deepEqual(
    internalNames.filter((name) => !own.has(name) || foreign.has(name)),
    [],
  );
});

test('no internal name is that of a public property or method', () => {
  const lines = read('test/package/public-interface.txt').match(/(?<= (properties|methods): ).*/g);
  const members = lines.join(' ').split(' ');
  assert.ok(members.includes('checkValidity'));
  assert.deepEqual(
    internalNames.filter((name) => members.includes(name)),
    [],
  );
});
