import type { Config } from 'tailwindcss';

const zincFallbacks = {
  50: '#fafafa',
  100: '#f4f4f5',
  200: '#e4e4e7',
  300: '#d4d4d8',
  400: '#9f9fa9',
  500: '#71717b',
  600: '#52525c',
  700: '#3f3f46',
  800: '#27272a',
  900: '#18181b',
  950: '#09090b',
};

/** Each grey is read from the page at the place of use, so a theme can be set at any depth. */
const zinc = Object.fromEntries(
  Object.entries(zincFallbacks).map(([step, fallback]) => [step, `var(--color-zinc-${step}, ${fallback})`]),
) as typeof zincFallbacks;

const scheme = (light: string, dark: string): string => `light-dark(${light}, ${dark})`;
const faded = (color: string, percent: number): string => `color-mix(in srgb, ${color} ${percent}%, transparent)`;

const corner = (share: number): string => `calc(var(--flux-radius, 0.5rem) * ${share})`;
const overlayShadow = (fallback: string): string => `var(--flux-shadow-overlay, ${fallback})`;
const danger = (fallback: string): string => `var(--flux-color-danger, ${fallback})`;

/** Components name colours by role and never write `dark:`: every role carries both schemes. */
export default {
  theme: {
    extend: {
      borderRadius: {
        xs: corner(0.25),
        sm: corner(0.5),
        md: corner(0.75),
        lg: 'var(--flux-radius, 0.5rem)',
        xl: corner(1.5),
        '2xl': corner(2),
        // However round the theme, a checkbox must not look like a radio.
        tick: `min(${corner(0.6)}, 0.375rem)`,
      },
      // `sm` is for small parts such as a thumb, and no theme changes it.
      boxShadow: {
        xs: 'var(--flux-shadow, 0 1px 2px #0000000d)',
        md: overlayShadow('0 4px 6px -1px #0000001a, 0 2px 4px -2px #0000001a'),
        lg: overlayShadow('0 10px 15px -3px #0000001a, 0 4px 6px -4px #0000001a'),
        xl: overlayShadow('0 20px 25px -5px #0000001a, 0 8px 10px -6px #0000001a'),
      },
      colors: {
        zinc,
        accent: {
          DEFAULT: `var(--color-accent, ${scheme(zinc[800], '#fff')})`,
          content: `var(--color-accent-content, ${scheme(zinc[800], '#fff')})`,
          foreground: `var(--color-accent-foreground, ${scheme('#fff', zinc[800])})`,
        },
        // Text. `muted` has AA contrast on the page and on `field` and `panel`; on a `wash`, use `soft`.
        ink: {
          DEFAULT: scheme(zinc[800], '#fff'),
          soft: scheme(zinc[600], zinc[300]),
          muted: scheme(zinc[500], zinc[400]),
        },
        // Backgrounds: of an input, of a button or thumb, and of what floats above the page.
        field: scheme('#fff', '#ffffff12'),
        raised: scheme('#fff', zinc[700]),
        panel: scheme('#fff', zinc[800]),
        // Translucent greys for hover and quiet fills, which suit any background.
        wash: {
          DEFAULT: scheme(faded(zinc[800], 5), '#ffffff1a'),
          strong: scheme(faded(zinc[800], 10), '#ffffff2b'),
        },
        line: {
          DEFAULT: scheme(zinc[200], '#ffffff1f'),
          strong: scheme(zinc[300], '#ffffff33'),
          hover: scheme(zinc[400], '#ffffff59'),
          // The edge of a tick or a switch that is off, which needs a contrast of 3 to 1.
          control: scheme('#8e8e98', zinc[500]),
        },
        danger: {
          DEFAULT: danger('#e7000b'),
          ink: scheme(
            `oklch(from ${danger('#c10007')} min(l, 0.52) c h)`,
            `oklch(from ${danger('#ff8f91')} max(l, 0.77) min(c, 0.14) h)`,
          ),
          wash: scheme(faded(danger('#fb2c36'), 8), faded(danger('#ff6467'), 15)),
        },
        // For icons and tints, not for text.
        success: 'var(--flux-color-success, #00a63e)',
        warning: 'var(--flux-color-warning, #e17100)',
        info: 'var(--flux-color-info, #2b7fff)',
      },
    },
  },
} satisfies Config;
