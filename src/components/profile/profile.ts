import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, keyword, text } from '../../element/attributes.js';
import { renderSwallowed } from '../../element/unclosed.js';
import { renderIcon } from '../../icons/render.js';
import { $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { submitter } from '../../patterns/pressable/submitter.js';
import { withIconVariant, withTrailingIcon } from '../../patterns/props/icons.js';
import { $ownName, $renderTooltip } from '../../patterns/tooltip/hooks.js';
import { withTooltip } from '../../patterns/tooltip/with-tooltip.js';
import { colors, type Color } from '../../theme/colors.js';
import styles from './profile.css';

/**
 * A button with the user's avatar and name, which usually opens a dropdown.
 *
 * @slot avatar - Replaces the avatar.
 * @csspart avatar - The avatar.
 * @csspart name - The name.
 * @csspart icon-trailing - The chevron.
 * @attr icon-trailing - An icon in place of the chevron.
 */
export class FluxProfile extends withIconVariant(withTrailingIcon(withTooltip(submitter(PressableElement))), 'micro') {
  static override styles: CSSResultGroup = [super.styles, styles];

  /** The name beside the avatar. */
  @text() override name!: string;

  /** The address of the avatar's image. */
  @text() avatar!: string;

  /** The name that gives the initials and names the button, for a profile that shows no `name`. */
  @text({ attribute: 'avatar:name' }) avatarName!: string;

  /** The colour behind the initials. */
  @keyword([...colors, 'auto'], { attribute: 'avatar:color' }) avatarColor!: Color | 'auto';

  /** Initials in place of those of the name. */
  @text() initials!: string;

  /** Makes the avatar round. */
  @flag() circle!: boolean;

  /** Whether there is a chevron. */
  @flag({ fallback: true }) chevron!: boolean;

  override get [$ownName](): string {
    return this.name || this.avatarName;
  }

  protected override render(): TemplateResult {
    const { name } = this;
    const icon = this.iconTrailing || (this.chevron ? 'chevron-down' : '');
    const content = html`
      <slot name="avatar">
        <flux-avatar
          part="avatar"
          size="sm"
          src=${this.avatar}
          name=${this.avatarName || name}
          initials=${this.initials}
          color=${this.avatarColor || nothing}
          alt=${name ? '' : nothing}
          ?circle=${this.circle}
        ></flux-avatar>
      </slot>
      ${name ? html`<span class="wording" part="name">${name}</span>` : nothing}
      ${renderIcon(this, icon, this.iconVariant, 'icon-trailing')}
    `;
    return html`${this[$renderControl](content)}${this[$renderTooltip]()}${renderSwallowed()}`;
  }
}
