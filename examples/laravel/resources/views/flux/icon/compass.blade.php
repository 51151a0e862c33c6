@props(['variant' => 'outline'])

<svg {{ $attributes->class(Flux::classes('icon')) }} viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="{{ $variant === 'outline' ? 1.5 : 2 }}" stroke-linejoin="round" aria-hidden="true">
    <circle cx="12" cy="12" r="9" />
    <path d="m15.5 8.5-2 5-5 2 2-5z" />
</svg>
