import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { onApproach } from '../../dom/approach.js';
import { FluxElement } from '../../element/element.js';
import { $renderNow } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { renderDrawing } from './drawings.js';
import styles from './editor-menus.css';
import type { FluxEditor } from './editor.js';
import { $choices, $engine, $run, $title } from './hooks.js';
import { itemRelation } from './relations.js';

interface Choice {
  name: string;
  icon: string;
  /** What Tiptap's `isActive` is asked. */
  test: [name: string, attributes?: object] | [attributes: object];
  command: [name: string, value?: unknown];
}

/** A button of the toolbar that opens a menu of formats, of which one is on. */
abstract class FormatMenu extends FluxElement {
  static override styles: CSSResultGroup = styles;

  readonly #editor = new Parent<FluxEditor, FluxElement>(this, itemRelation, 'flux-editor');
  /** Most menus are never opened, so the rows and their icons wait until the user comes near. */
  #hasRows = false;

  abstract get [$title](): string;
  abstract get [$choices](): Choice[];

  constructor() {
    super();
    onApproach(this, this.#addRows);
  }

  #addRows(): void {
    if (this.#hasRows) return;
    this.#hasRows = true;
    this[$renderNow]();
  }

  #choose({ command }: Choice): void {
    // The menu gives the focus back to its button as it closes, and then the text takes it.
    setTimeout(() => this.#editor.element?.[$run]((engine) => engine.run(...command)));
  }

  #renderRows(choices: Choice[], current: Choice): TemplateResult {
    return html`<flux-menu-radio-group .value=${live(current.icon)}>
      ${choices.map(
        (choice) => html`<flux-menu-radio value=${choice.icon} @click=${() => this.#choose(choice)}>
          <span class="row">${renderDrawing(this, choice.icon)}${choice.name}</span>
        </flux-menu-radio>`,
      )}
    </flux-menu-radio-group>`;
  }

  protected override render(): TemplateResult {
    const editor = this.#editor.element?.[$engine]?.editor;
    const choices = this[$choices];
    const current = choices.find(({ test }) => editor?.isActive(...(test as [string]))) ?? choices[0]!;
    return html`<flux-dropdown @beforetoggle=${this.#addRows}>
      <flux-editor-button tooltip=${this[$title]} aria-description=${current.name}>
        ${renderDrawing(this, current.icon)}${renderIcon(this, 'chevron-down', 'micro', 'chevron')}
      </flux-editor-button>
      <flux-menu>${this.#hasRows ? this.#renderRows(choices, current) : nothing}</flux-menu>
    </flux-dropdown>`;
  }
}

/** The editor's menu of plain text and three levels of heading. */
export class FluxEditorHeading extends FormatMenu {
  get [$title](): string {
    return translate(this, strings.textStyle);
  }

  get [$choices](): Choice[] {
    const headings = ['h1', 'h2', 'h3'].map((icon, at): Choice => {
      const level = { level: at + 1 };
      const name = translate(this, strings.headingLevel, level);
      return { name, icon, test: ['heading', level], command: ['setHeading', level] };
    });
    const name = translate(this, strings.plainText);
    return [{ name, icon: 'paragraph', test: ['paragraph'], command: ['setParagraph'] }, ...headings];
  }
}

/** The editor's menu that aligns a block left, centre or right. */
export class FluxEditorAlign extends FormatMenu {
  get [$title](): string {
    return translate(this, strings.alignment);
  }

  get [$choices](): Choice[] {
    const sides = { left: strings.alignLeft, center: strings.alignCenter, right: strings.alignRight };
    return Object.entries(sides).map(([textAlign, phrase]) => ({
      name: translate(this, phrase),
      icon: Object.keys(phrase)[0]!,
      test: [{ textAlign }],
      command: ['setTextAlign', textAlign],
    }));
  }
}
