export default function About() {
  return <flux-heading level="1">About</flux-heading>;
}
