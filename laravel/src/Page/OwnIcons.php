<?php

declare(strict_types=1);

namespace FluxElements\Page;

use Illuminate\Support\Facades\File;
use Illuminate\View\ComponentAttributeBag;
use Symfony\Component\Finder\SplFileInfo;
use Throwable;

/** The icons in `resources/views/flux/icon`, for the browser to draw where an `icon` attribute names one. */
final class OwnIcons
{
    /** @return array<string, SplFileInfo> By the icon's name. */
    public function files(): array
    {
        $folder = resource_path('views/flux/icon');
        $files = [];
        foreach (is_dir($folder) ? File::allFiles($folder) : [] as $file) {
            if (str_ends_with($file->getFilename(), '.blade.php')) {
                $files[strtr(substr($file->getRelativePathname(), 0, -strlen('.blade.php')), '/\\', '..')] = $file;
            }
        }

        return $files;
    }

    /** Changes with any of the files. It is null if there are none. */
    public function version(): ?string
    {
        $marks = array_map(fn (SplFileInfo $file) => [$file->getMTime(), $file->getSize()], $this->files());

        return $marks === [] ? null : hash('xxh32', serialize($marks));
    }

    public function script(): string
    {
        $icons = array_filter(array_map($this->drawings(...), $this->files()));

        return 'dispatchEvent(new CustomEvent("flux:icons", { detail: '.json_encode((object) $icons, JSON_INVALID_UTF8_SUBSTITUTE).' }));';
    }

    /** @return array<string, string> */
    private function drawings(SplFileInfo $file): array
    {
        $drawings = [];
        foreach (['outline', 'solid', 'mini', 'micro'] as $variant) {
            try {
                $html = view()->file($file->getPathname(), ['variant' => $variant, 'attributes' => new ComponentAttributeBag])->render();
            } catch (Throwable) {
                // Lucide's icons throw for the variant that they lack.
                continue;
            }
            if (preg_match('/<svg.*<\/svg>/is', $html, $svg)) {
                $drawings[$variant] = (string) preg_replace('/\s+/', ' ', $svg[0]);
            }
        }

        return $drawings;
    }
}
