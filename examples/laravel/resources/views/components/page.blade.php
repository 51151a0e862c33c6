<!doctype html>
<html lang="{{ str_replace('_', '-', app()->getLocale()) }}">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>{{ config('app.name') }}</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="/app.css">
    @fluxAppearance
</head>
<body>
    {{ $slot }}

    @persist('toast')
        <flux:toast />
    @endpersist
    @fluxScripts
</body>
</html>
