<!doctype html>
<html lang="en">
  <head>
    <title>{{ $component }}</title>
    <script type="module" src="/dist/cdn/flux.js"></script>
    <script type="module" src="/dist/cdn/livewire.js"></script>
  </head>
  <body>
    @livewire($component)
  </body>
</html>
