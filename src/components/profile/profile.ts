import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, keyword, text } from '../../element/attributes.js';
import { colors, type Color } from '../../element/props.js';
import { renderSwallowed } from '../../element/unclosed.js';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import { PressableWithTooltip } from '../../overlay/with-tooltip.js';
import styles from './profile.css';

/**
 * A button with the user's avatar and name, which usually opens a dropdown.
 *
 * @slot avatar - Replaces the avatar.
 * @csspart avatar - The avatar.
 * @csspart name - The name.
 * @csspart icon-trailing - The chevron.
 */
export class FluxProfile extends PressableWithTooltip {
  static override styles: CSSResultGroup = [PressableWithTooltip.styles, styles];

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

  /** An icon in place of the chevron. */
  @text({ attribute: 'icon:trailing' }) iconTrailing!: IconName | '';

  /** That icon's style. */
  @keyword(iconVariants, { attribute: 'icon:variant', fallback: 'micro' }) iconVariant!: IconVariant;

  protected override get ownName(): string {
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
      ${name ? html`<span part="name">${name}</span>` : nothing}
      ${renderIcon(this, icon, this.iconVariant, 'icon-trailing')}
    `;
    return html`${this.renderControl(content)}${this.renderTooltip()}${renderSwallowed()}`;
  }
}
