// A classic script, so that the first paint has the theme.
document.documentElement.dataset.theme = sessionStorage.getItem('theme') ?? '';
