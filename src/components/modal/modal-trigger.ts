import type { CSSResultGroup } from 'lit';
import { onApproach } from '../../dom/approach.js';
import { LateCode } from '../../dom/late-code.js';
import { text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $connected } from '../../element/hooks.js';
import { passMarginOn } from '../../element/page-styles.js';
import { Trigger } from '../../overlay/trigger.js';
import styles from './contents.css';
import { $open, $prepare } from './hooks.js';
import { connectedModals, findModal } from './registry.js';

const withShortcut = new Set<FluxModalTrigger>();
/** Fetched with the first shortcut. A key that is pressed meanwhile waits for it. */
const shortcutCode = new LateCode(() => import('./shortcut.js'));

async function onKeydown(event: KeyboardEvent): Promise<void> {
  const target = event.composedPath()[0] as HTMLElement;
  const loaded = shortcutCode.module ?? (await shortcutCode.load('<flux-modal-trigger>'));
  const trigger = [...withShortcut].find((each) => loaded?.matchesShortcut(event, target, each.shortcut));
  if (!trigger) return;
  event.preventDefault();
  findModal(trigger.name, trigger)?.[$open]();
}

/**
 * Opens the modal of its name when what it wraps is clicked.
 * It has no box of its own unless its class is `flex-1`, `flex-auto` or `grow`.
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
    // Any modal will do. One from another version of the package may lack the method.
    onApproach(this, () => connectedModals.values().next().value?.[$prepare]?.());
    this.addEventListener('click', (event) => {
      const { element } = this.#trigger;
      // A native button would go on to submit the form that it is in.
      if (element instanceof HTMLButtonElement && !element.hasAttribute('type')) event.preventDefault();
      findModal(this.name, this)?.[$open](element);
    });
  }

  #listen(): void {
    withShortcut[this.isConnected && this.shortcut ? 'add' : 'delete'](this);
    if (this.shortcut) void shortcutCode.load(this);
    if (withShortcut.size) addEventListener('keydown', onKeydown);
    else removeEventListener('keydown', onKeydown);
  }

  override [$connected](): void {
    passMarginOn(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listen();
  }

  override [$afterRender](): void {
    this.#listen();
  }
}
