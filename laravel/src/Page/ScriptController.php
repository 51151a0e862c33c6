<?php

declare(strict_types=1);

namespace FluxElements\Page;

use FluxElements\Api;
use Illuminate\Http\Response;
use SplFileObject;

/** Serves the scripts. An address holds the version, so a browser keeps each for good. */
final class ScriptController
{
    public const FOLDER = 'flux-elements';

    public const OWN_ICONS = 'own-icons.js';

    private const TYPES = ['js' => 'text/javascript; charset=utf-8', 'svg' => 'image/svg+xml', 'txt' => 'text/plain; charset=utf-8'];

    public function __invoke(OwnIcons $icons, string $version, string $path): Response
    {
        $content = $path === self::OWN_ICONS ? $icons->script() : $this->read($path);
        abort_if($content === null, 404);

        return new Response($content, 200, [
            'Content-Type' => self::TYPES[pathinfo($path, PATHINFO_EXTENSION)],
            'Cache-Control' => $version === Api::manifest()['version'] ? 'public, max-age=31536000, immutable' : 'no-store',
        ]);
    }

    /** Each line of the file is the JSON of a path and its content. */
    private function read(string $path): ?string
    {
        $start = '['.json_encode($path, JSON_UNESCAPED_SLASHES | JSON_INVALID_UTF8_SUBSTITUTE).',';
        foreach (new SplFileObject(__DIR__.'/../../dist/scripts.jsonl') as $line) {
            if (is_string($line) && str_starts_with($line, $start)) {
                return json_decode($line, flags: JSON_THROW_ON_ERROR)[1];
            }
        }

        return null;
    }
}
