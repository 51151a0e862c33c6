/* What the long form of a field and the shorthands on a control have in common. */
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { createRelation, type Relation } from '../element/relations.js';
import type { IconHost } from '../icons/registry.js';
import { renderIcon } from '../icons/render.js';

type Host = HTMLElement & ReactiveControllerHost;

/** A control of ours, or a part of the field, and the `flux-field` around it. */
export const fieldRelation: Relation<Host, Host> = createRelation();

export const renderBadge = (badge: string): TemplateResult | typeof nothing =>
  badge ? html` <span class="badge" part="badge">${badge}</span>` : nothing;

/** An error as a live message. It enters the page with its words, which is what has it announced. */
export const renderError = (
  host: IconHost,
  message: unknown,
  icon = 'exclamation-triangle',
): TemplateResult | typeof nothing =>
  message
    ? html`<div id="error" part="error" role="alert">${renderIcon(host, icon, 'micro', 'error-icon')}<span>${message}</span></div>`
    : nothing;
