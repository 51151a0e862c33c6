/** Every built-in string. `{name}` marks where a value goes. */
export const english = {
  clear: 'Clear',
  close: 'Close',
  copied: 'Copied',
  copy: 'Copy to clipboard',
  hidePassword: 'Hide password',
  breadcrumbs: 'Breadcrumbs',
  collapseSidebar: 'Collapse sidebar',
  expandSidebar: 'Expand sidebar',
  nextPage: 'Next page',
  notifications: 'Notifications',
  pageNumber: 'Page {page}',
  pageRange: 'Showing {from} to {to} of {total}',
  pagination: 'Pagination',
  previousPage: 'Previous page',
  progress: 'Progress',
  removeNamed: 'Remove {name}',
  sidebar: 'Sidebar',
  toggleSidebar: 'Toggle sidebar',
  showOptions: 'Show options',
  showPassword: 'Show password',
};

export type Translations = typeof english;
