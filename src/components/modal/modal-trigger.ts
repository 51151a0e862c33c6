import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { Trigger } from '../../overlay/trigger.js';
import styles from './contents.css';
import { findModal } from './registry.js';
import { matchesShortcut } from './shortcut.js';

const withShortcut = new Set<FluxModalTrigger>();

function onKeydown(event: KeyboardEvent): void {
  const trigger = !event.defaultPrevented && [...withShortcut].find((each) => matchesShortcut(event, each.shortcut));
  if (!trigger) return;
  event.preventDefault();
  findModal(trigger.name, trigger)?.open();
}

/**
 * Opens the modal of its name when what it wraps is clicked.
 *
 * @slot - A button, or anything else that is clicked.
 */
export class FluxModalTrigger extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** The name of the modal. */
  @text() name!: string;

  /** Keys that open it from anywhere, such as `cmd.k`. `cmd` is ⌘ or Ctrl. */
  @text() shortcut!: string;

  readonly #trigger = new Trigger(this);

  constructor() {
    super();
    this.addEventListener('click', (event) => {
      const { element } = this.#trigger;
      // A native button would go on to submit the form that it is in.
      if (element instanceof HTMLButtonElement && !element.hasAttribute('type')) event.preventDefault();
      findModal(this.name, this)?.open(element);
    });
  }

  #listen(): void {
    withShortcut[this.isConnected && this.shortcut ? 'add' : 'delete'](this);
    if (withShortcut.size) addEventListener('keydown', onKeydown);
    else removeEventListener('keydown', onKeydown);
  }

  protected override connected(): void {
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listen();
  }

  protected override render(): TemplateResult {
    this.#listen();
    return html`<slot></slot>`;
  }
}
