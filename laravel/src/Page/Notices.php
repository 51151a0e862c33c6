<?php

declare(strict_types=1);

namespace FluxElements\Page;

use FluxElements\Livewire\Current;
use Illuminate\Support\Str;

/**
 * Events for the browser, such as a toast. Livewire sends them with its reply. Anywhere else, and after a redirect,
 * they wait in the session for the next `@fluxScripts`.
 *
 * @phpstan-type Notice array{event: string, detail: array<string, mixed>}
 */
final class Notices
{
    private const KEY = 'flux.notices';

    /** @var list<Notice> The toasts that Livewire has been given in this request. */
    private array $dispatched = [];

    /** @param array<string, mixed> $detail */
    public function send(string $event, array $detail): void
    {
        $component = Current::component();
        // A toast that both the reply and the next page bring is shown once.
        $detail += $event === 'toast-show' ? ['id' => Str::random(12)] : [];
        $notice = ['event' => $event, 'detail' => $detail];
        if ($component === null) {
            $this->keep($notice);

            return;
        }
        $component->dispatch($event, ...$detail);
        if ($event === 'toast-show') {
            $this->dispatched[] = $notice;
        }
    }

    /** Keeps this request's toasts for the page that a Livewire component redirects to. */
    public function outlastRedirect(): void
    {
        array_map($this->keep(...), $this->dispatched);
        $this->dispatched = [];
    }

    public function forgetDispatched(): void
    {
        $this->dispatched = [];
    }

    /** @return list<Notice> */
    public function take(): array
    {
        return session()->pull(self::KEY, []);
    }

    /** @param Notice $notice */
    private function keep(array $notice): void
    {
        session()->push(self::KEY, $notice);
    }
}
