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

/** Components name colours by role and never write `dark:`: every role carries both schemes. */
export default {
  theme: {
    extend: {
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
        },
        danger: {
          DEFAULT: '#e7000b',
          ink: scheme('#c10007', '#ff8f91'),
          wash: scheme('#fb2c3614', '#ff646726'),
        },
      },
    },
  },
} satisfies Config;
