// The tag to copy has this site's whole address, so that it works in any file.
const tag = document.querySelector('#script-tag');
tag.textContent = `<script src="${new URL('../flux/flux.classic.js', import.meta.url)}"></script>`;
