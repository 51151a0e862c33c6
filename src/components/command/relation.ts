import type { FluxElement } from '../../element/element.js';
import { createRelation, type Relation } from '../../element/relations.js';
import type { FluxCommand } from './command.js';

export const commandRelation: Relation<FluxCommand, FluxElement> = createRelation();
