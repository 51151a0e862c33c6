<?php

declare(strict_types=1);

namespace FluxElements\Html;

use FluxElements\Livewire\Current;
use Illuminate\Contracts\Pagination\CursorPaginator;
use Illuminate\Contracts\Pagination\LengthAwarePaginator;
use Illuminate\Contracts\Pagination\Paginator;
use Illuminate\Pagination\AbstractCursorPaginator;
use Illuminate\Pagination\AbstractPaginator;
use Illuminate\Support\Js;
use InvalidArgumentException;

/** The attributes of `flux-pagination` for a paginator: actions in a component that has pages, and links elsewhere. */
final class Pagination
{
    /** A page number that no address holds by chance. */
    private const ANY_PAGE = 1987654321;

    /** @return array<string, mixed> */
    public static function of(mixed $paginator): array
    {
        $isLive = method_exists(Current::component() ?? self::class, 'gotoPage');

        return match (true) {
            $paginator === null => [],
            $paginator instanceof Paginator => self::numbered($paginator, $isLive),
            $paginator instanceof CursorPaginator => self::byCursor($paginator, $isLive),
            default => throw new InvalidArgumentException(
                'Pagination needs the result of paginate(), simplePaginate() or cursorPaginate(), and got '.get_debug_type($paginator).'.',
            ),
        };
    }

    /**
     * @param  Paginator<array-key, mixed>  $paginator
     * @return array<string, mixed>
     */
    private static function numbered(Paginator $paginator, bool $isLive): array
    {
        $name = Js::from($paginator instanceof AbstractPaginator ? $paginator->getPageName() : 'page');

        return [
            'page' => $paginator->currentPage(),
            'per-page' => $paginator->perPage(),
            ...$paginator instanceof LengthAwarePaginator ? ['total' => $paginator->total()] : ['has-more' => $paginator->hasMorePages()],
            ...$isLive
                ? ['wire:change' => "gotoPage(\$event.target.page, {$name})"]
                : ['href' => str_replace((string) self::ANY_PAGE, '{page}', $paginator->url(self::ANY_PAGE))],
        ];
    }

    /**
     * A cursor has no number, so every page but the first goes by 2.
     *
     * @param  CursorPaginator<array-key, mixed>  $paginator
     * @return array<string, mixed>
     */
    private static function byCursor(CursorPaginator $paginator, bool $isLive): array
    {
        $page = $paginator->previousCursor() ? 2 : 1;
        $name = Js::from($paginator instanceof AbstractCursorPaginator ? $paginator->getCursorName() : 'cursor');
        $previous = Js::from($paginator->previousCursor()?->encode());
        $next = Js::from($paginator->nextCursor()?->encode());

        return [
            'page' => $page,
            'has-more' => $paginator->nextCursor() !== null,
            ...$isLive
                ? ['wire:change' => "setPage(\$event.target.page > {$page} ? {$next} : {$previous}, {$name})"]
                : ['previous-href' => $paginator->previousPageUrl(), 'next-href' => $paginator->nextPageUrl()],
        ];
    }
}
