import { createRelation, type Relation } from '../../element/context.js';
import type { FluxElement } from '../../element/element.js';
import type { FluxCommand } from './command.js';

export const commandRelation: Relation<FluxCommand, FluxElement> = createRelation();
