import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import * as strings from '../i18n/en.js';
import { translate } from '../i18n/translate.js';

async function writeClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Without https there is no clipboard API.
    let isWritten = false;
    const write = (event: ClipboardEvent): void => {
      event.clipboardData!.setData('text/plain', text);
      event.preventDefault();
      isWritten = true;
    };
    addEventListener('copy', write, true);
    const isAllowed = document.execCommand?.('copy');
    removeEventListener('copy', write, true);
    return isAllowed && isWritten;
  }
}

/** Copies text for an element, and remembers for a moment how that went. */
export class Copier {
  outcome?: 'copied' | 'failed';

  readonly #host: Element & ReactiveControllerHost;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: Element & ReactiveControllerHost) {
    this.#host = host;
  }

  /** Tells whether the text is now on the clipboard. With no text, it fails. */
  async copy(text: string | undefined, duration = 2000): Promise<boolean> {
    const isCopied = text !== undefined && (await writeClipboard(text));
    this.#show(isCopied ? 'copied' : 'failed');
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#show(), duration);
    return isCopied;
  }

  #show(outcome?: 'copied' | 'failed'): void {
    this.outcome = outcome;
    this.#host.requestUpdate();
  }

  /** What announces the outcome. The host's styles must have `.sr-only`. */
  renderStatus(copiedWords = ''): TemplateResult {
    const words = {
      copied: () => copiedWords || translate(this.#host, strings.copied),
      failed: () => translate(this.#host, strings.copyFailed),
    };
    return html`<span class="sr-only" role="status">${this.outcome && words[this.outcome]()}</span>`;
  }
}
