export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/*.mdx', '../stories/*.stories.js'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  // The minifier would rewrite `light-dark()` for browsers older than any that we support.
  viteFinal: (config) => ({ ...config, build: { ...config.build, cssMinify: false } }),
};
