<?php

declare(strict_types=1);

namespace FluxElements\Check;

use Illuminate\Console\Command;
use Illuminate\Support\Facades\File;
use Illuminate\Support\Str;
use Symfony\Component\Console\Output\OutputInterface;

final class CheckCommand extends Command
{
    protected $signature = 'flux-elements:check {paths?* : Files or folders to read in place of the application\'s views and CSS}';

    protected $description = 'List the tags, attributes and selectors that Flux Elements does not honour';

    public function handle(ViewCheck $views, StyleCheck $styles): int
    {
        $given = (array) $this->argument('paths');
        foreach (array_filter($given, fn ($path) => ! file_exists((string) $path)) as $missing) {
            $this->error("There is no file or folder \"{$missing}\".");

            return self::INVALID;
        }

        $files = $this->files($given ?: [resource_path(), ...config('view.paths')]);
        $count = 0;
        foreach ($files as $file) {
            $text = File::get($file);
            $findings = str_ends_with($file, '.blade.php') ? [...$views->of($text, $file), ...$styles->ofView($text)] : $styles->ofSheet($text);
            usort($findings, fn (Finding $one, Finding $other) => $one->line <=> $other->line);
            foreach ($findings as $finding) {
                $place = Str::after($file, base_path().DIRECTORY_SEPARATOR).":{$finding->line}";
                $this->output->writeln("{$place}  {$finding->message}", OutputInterface::OUTPUT_RAW);
            }
            $count += count($findings);
        }

        $read = count($files).' '.Str::plural('file', count($files));
        $this->line($count ? "\n{$count} to mend, in the {$read} read." : "Nothing to mend in the {$read} read.");

        return $count ? self::FAILURE : self::SUCCESS;
    }

    /**
     * @param  array<string>  $paths
     * @return array<string>
     */
    private function files(array $paths): array
    {
        $files = array_merge(...array_map(fn (string $path) => is_dir($path) ? File::allFiles($path) : [$path], array_values($paths)));
        $real = array_unique(array_map(fn ($file) => (string) realpath((string) $file), $files));

        return array_filter($real, fn (string $file) => Str::endsWith($file, ['.blade.php', '.css', '.scss', '.pcss']));
    }
}
