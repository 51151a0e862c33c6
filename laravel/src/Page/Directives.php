<?php

declare(strict_types=1);

namespace FluxElements\Page;

use FluxElements\Api;
use Illuminate\Foundation\Http\Events\RequestHandled;
use Illuminate\Http\Response;
use Illuminate\Support\Facades\Vite;

/** What `@fluxAppearance` and `@fluxScripts` write. Neither has an inline script or style. */
final class Directives
{
    /** Keys among the request's attributes. */
    private const WRITTEN = 'flux.written';

    private const MISPLACED = 'flux.misplaced';

    public function __construct(private readonly Notices $notices, private readonly OwnIcons $icons) {}

    /** @param array{nonce?: string|null} $options */
    public function appearance(array $options = []): string
    {
        request()->attributes->set(self::WRITTEN, true);

        return $this->head($options, followsSystem: true);
    }

    /** @param array{nonce?: string|null} $options */
    public function scripts(array $options = []): string
    {
        // A page with no Livewire component still needs Alpine.
        if (app()->bound('livewire')) {
            app('livewire')->forceAssetInjection();
        }
        $head = request()->attributes->get(self::WRITTEN) ? '' : $this->head($options, followsSystem: false);
        request()->attributes->set(self::MISPLACED, $head);
        $notices = $this->notices->take();

        return $head.($notices === [] ? '' : '<template data-flux-notices="'.e(json_encode($notices, JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR)).'"></template>');
    }

    /** With no `@fluxAppearance`, the scripts were written at the end of the body, too late for the first paint. */
    public static function moveToHead(RequestHandled $event): void
    {
        $scripts = $event->request->attributes->get(self::MISPLACED);
        $response = $event->response;
        if (! $scripts || ! $response instanceof Response) {
            return;
        }
        $html = (string) $response->getContent();
        [$headEnd, $at] = [stripos($html, '</head>'), strpos($html, $scripts)];
        if ($headEnd !== false && $at !== false && $headEnd < $at) {
            // Tests read the view from `original`, which a new content replaces.
            $original = $response->original;
            $response->setContent(substr_replace(substr_replace($html, '', $at, strlen($scripts)), $scripts, $headEnd, 0));
            $response->original = $original;
        }
    }

    /** @param array{nonce?: string|null} $options */
    private function head(array $options, bool $followsSystem): string
    {
        $settings = ['followsSystem' => $followsSystem, 'locale' => strtr(app()->getLocale(), '_', '-'), 'strings' => (object) $this->strings()];
        $nonce = $options['nonce'] ?? Vite::cspNonce();
        $paths = ['flux.classic.js', 'laravel.js'];
        if ($version = $this->icons->version()) {
            $paths[] = ScriptController::OWN_ICONS."?v={$version}";
        }

        $html = '<meta name="flux-settings" content="'.e(json_encode($settings, JSON_UNESCAPED_UNICODE | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR)).'">';
        foreach ($paths as $path) {
            $address = request()->getBaseUrl().'/'.ScriptController::FOLDER.'/'.Api::manifest()['version']."/{$path}";
            $html .= '<script src="'.e($address).'"'.($nonce ? ' nonce="'.e($nonce).'"' : '').' data-navigate-track data-navigate-once></script>';
        }

        return $html;
    }

    /**
     * The built-in strings that the application has translated, by their English.
     *
     * @return array<string, string>
     */
    private function strings(): array
    {
        $strings = [];
        foreach (Api::manifest()['strings'] as $key => $english) {
            $translated = __($english);
            if (is_string($translated) && $translated !== $english) {
                $strings[$key] = $translated;
            }
        }

        return $strings;
    }
}
