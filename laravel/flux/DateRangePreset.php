<?php

declare(strict_types=1);

namespace Flux;

use Carbon\CarbonInterface;
use Illuminate\Support\Carbon;
use Illuminate\Support\Str;

/** The presets of a date picker. Those that count days or months include today. */
enum DateRangePreset: string
{
    case Today = 'today';
    case Yesterday = 'yesterday';
    case Tomorrow = 'tomorrow';
    case ThisWeek = 'thisWeek';
    case LastWeek = 'lastWeek';
    case NextWeek = 'nextWeek';
    case ThisMonth = 'thisMonth';
    case LastMonth = 'lastMonth';
    case NextMonth = 'nextMonth';
    case ThisQuarter = 'thisQuarter';
    case LastQuarter = 'lastQuarter';
    case NextQuarter = 'nextQuarter';
    case ThisYear = 'thisYear';
    case LastYear = 'lastYear';
    case NextYear = 'nextYear';
    case Last7Days = 'last7Days';
    case Last14Days = 'last14Days';
    case Last30Days = 'last30Days';
    case Last3Months = 'last3Months';
    case Last6Months = 'last6Months';
    case Next7Days = 'next7Days';
    case Next14Days = 'next14Days';
    case Next30Days = 'next30Days';
    case Next3Months = 'next3Months';
    case Next6Months = 'next6Months';
    case YearToDate = 'yearToDate';
    case AllTime = 'allTime';
    case Custom = 'custom';

    /**
     * The first and the last moment. `AllTime` needs its start, and `Custom` has neither.
     *
     * @return array{?CarbonInterface, ?CarbonInterface}
     */
    public function dates(?CarbonInterface $start = null): array
    {
        $today = Carbon::today()->toImmutable();
        [$first, $last] = match ($this) {
            self::Today => [$today, $today],
            self::Yesterday => [$today->subDay(), $today->subDay()],
            self::Tomorrow => [$today->addDay(), $today->addDay()],
            self::ThisWeek => self::whole('week', $today),
            self::LastWeek => self::whole('week', $today->subWeek()),
            self::NextWeek => self::whole('week', $today->addWeek()),
            self::ThisMonth => self::whole('month', $today),
            self::LastMonth => self::whole('month', $today->subMonthNoOverflow()),
            self::NextMonth => self::whole('month', $today->addMonthNoOverflow()),
            self::ThisQuarter => self::whole('quarter', $today),
            self::LastQuarter => self::whole('quarter', $today->subMonthsNoOverflow(3)),
            self::NextQuarter => self::whole('quarter', $today->addMonthsNoOverflow(3)),
            self::ThisYear => self::whole('year', $today),
            self::LastYear => self::whole('year', $today->subYearNoOverflow()),
            self::NextYear => self::whole('year', $today->addYearNoOverflow()),
            self::Last7Days => [$today->subDays(6), $today],
            self::Last14Days => [$today->subDays(13), $today],
            self::Last30Days => [$today->subDays(29), $today],
            self::Last3Months => [$today->subMonthsNoOverflow(3)->addDay(), $today],
            self::Last6Months => [$today->subMonthsNoOverflow(6)->addDay(), $today],
            self::Next7Days => [$today, $today->addDays(6)],
            self::Next14Days => [$today, $today->addDays(13)],
            self::Next30Days => [$today, $today->addDays(29)],
            self::Next3Months => [$today, $today->addMonthsNoOverflow(3)->subDay()],
            self::Next6Months => [$today, $today->addMonthsNoOverflow(6)->subDay()],
            self::YearToDate => [$today->startOfYear(), $today],
            self::AllTime => [$start?->toImmutable(), $today],
            self::Custom => [null, null],
        };

        return [$first?->startOfDay(), $last?->endOfDay()];
    }

    /** Its name in words, such as "Last 7 Days", through the application's translations. */
    public function label(): string
    {
        $words = Str::headline((string) preg_replace('/\d+/', ' $0 ', $this->name));
        $translated = __($words);

        return is_string($translated) ? $translated : $words;
    }

    /** @return array{CarbonInterface, CarbonInterface} */
    private static function whole(string $unit, CarbonInterface $day): array
    {
        return [$day->startOf($unit), $day->endOf($unit)];
    }
}
