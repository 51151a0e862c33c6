import { html, type TemplateResult } from 'lit';
import { LateCode } from '../../dom/late-code.js';
import { excerpt, warn } from '../../dom/warn.js';
import type { FluxElement } from '../../element/element.js';

const index = new LateCode(() => import('#flags'), 'the flags');
const files = new Map<string, LateCode<{ default: string }>>();
const drawings = new Map<string, TemplateResult>();

/** Regions that Unicode gives the flag of another, and the code that people use for Britain. */
const sameAs: Record<string, string | undefined> = { CP: 'FR', DG: 'IO', EA: 'ES', UK: 'GB' };

export const loadedFlag = (code: string): TemplateResult | undefined => drawings.get(code);

/** Fetches a flag's file, and then updates `host`. */
export function fetchFlag(host: FluxElement, code: string): void {
  index.whenLoaded(host, ({ flags }) => {
    const importFlag = flags[sameAs[code] ?? code];
    if (!importFlag) return warn(host, `has no flag for country="${excerpt(code)}". Use a code such as "DE", or src.`);
    if (!files.has(code)) files.set(code, new LateCode(importFlag, `the flag of ${code}`));
    files.get(code)!.whenLoaded(host, (file) => {
      if (!drawings.has(code)) drawings.set(code, html(Object.assign([file.default], { raw: [] })));
      host.requestUpdate();
    });
  });
}
