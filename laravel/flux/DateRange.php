<?php

declare(strict_types=1);

namespace Flux;

use ArrayAccess;
use Carbon\CarbonInterface;
use Carbon\CarbonPeriod;
use DateTimeInterface;
use Illuminate\Support\Carbon;
use LogicException;

/**
 * The days that a range picker holds, from the start of the first to the end of the last. It can be a Livewire
 * property, be looped over, and be given to `whereBetween()`.
 *
 * @method static static today()
 * @method static static yesterday()
 * @method static static tomorrow()
 * @method static static thisWeek()
 * @method static static lastWeek()
 * @method static static nextWeek()
 * @method static static thisMonth()
 * @method static static lastMonth()
 * @method static static nextMonth()
 * @method static static thisQuarter()
 * @method static static lastQuarter()
 * @method static static nextQuarter()
 * @method static static thisYear()
 * @method static static lastYear()
 * @method static static nextYear()
 * @method static static last7Days()
 * @method static static last14Days()
 * @method static static last30Days()
 * @method static static last3Months()
 * @method static static last6Months()
 * @method static static next7Days()
 * @method static static next14Days()
 * @method static static next30Days()
 * @method static static next3Months()
 * @method static static next6Months()
 * @method static static yearToDate()
 *
 * @implements ArrayAccess<mixed, mixed>
 *
 * @phpstan-consistent-constructor
 */
class DateRange extends CarbonPeriod implements ArrayAccess
{
    /** How the picker writes an end. */
    protected const FORMAT = 'Y-m-d';

    private ?DateRangePreset $chosenPreset = null;

    /** A period always has a start, and a picker may have none. */
    private bool $lacksStart = false;

    /** Two dates give whole days at once, as they will when they come back from the picker. Either may be null. */
    public function __construct(mixed ...$arguments)
    {
        if (array_keys($arguments) === [0, 1] && $arguments[0] === null) {
            parent::__construct();
            $this->span(null, Carbon::make($arguments[1]), null);
        } else {
            parent::__construct(...$arguments);
        }
        if (static::FORMAT === self::FORMAT && count($arguments) === 2 && $end = $this->getEndDate()) {
            $this->setStartDate($this->getStartDate()->startOfDay());
            $this->setEndDate($end->endOfDay());
        }
    }

    public static function fromPreset(DateRangePreset $preset, DateTimeInterface|string|null $start = null): static
    {
        [$first, $last] = $preset->dates($start === null ? null : Carbon::parse($start));

        return self::spanning($first, $last, $preset);
    }

    public static function allTime(DateTimeInterface|string|null $start = null): static
    {
        return static::fromPreset(DateRangePreset::AllTime, $start);
    }

    /**
     * Reads what a picker sends. The dates on the screen count, and a preset supplies them only where there are none.
     *
     * @internal
     */
    public static function fromPicker(mixed $value, bool $orEmpty = false): ?static
    {
        // A test of a component sends the object itself.
        if ($value instanceof self) {
            $value = ['start' => $value->start()?->format(static::FORMAT), 'end' => $value->end()?->format(static::FORMAT)] + $value->toPicker();
        }
        $value = is_string($value) ? array_combine(['start', 'end'], array_pad(explode('/', $value, 2), 2, null)) : $value;
        $value = is_array($value) ? $value : [];
        [$start, $end] = [self::read($value['start'] ?? null), self::read($value['end'] ?? null)];
        $preset = is_string($value['preset'] ?? null) ? DateRangePreset::tryFrom($value['preset']) : null;

        return match (true) {
            $start !== null || $end !== null => self::spanning($start, static::FORMAT === self::FORMAT ? $end?->endOfDay() : $end, $preset),
            $preset !== null => static::fromPreset($preset),
            default => $orEmpty ? self::spanning(null, null, null) : null,
        };
    }

    /**
     * @internal
     *
     * @return array<string, string|null>
     */
    public function toPicker(): array
    {
        return ['start' => $this->start()?->format(static::FORMAT), 'end' => $this->end()?->format(static::FORMAT)]
            + ($this->chosenPreset ? ['preset' => $this->chosenPreset->value] : []);
    }

    public function start(): ?CarbonInterface
    {
        return $this->hasStart() ? $this->getStartDate() : null;
    }

    public function end(): ?CarbonInterface
    {
        return $this->getEndDate();
    }

    public function preset(): ?DateRangePreset
    {
        return $this->chosenPreset;
    }

    public function hasStart(): bool
    {
        return ! $this->lacksStart;
    }

    public function hasEnd(): bool
    {
        return $this->end() !== null;
    }

    public function hasPreset(): bool
    {
        return $this->chosenPreset !== null;
    }

    /** How many days it has, with both ends. */
    public function length(): int
    {
        [$start, $end] = [$this->start(), $this->end()];

        return $start && $end ? (int) round($start->startOfDay()->diffInDays($end->startOfDay())) + 1 : 0;
    }

    /** @return array<CarbonInterface> */
    public function days(): array
    {
        return $this->length() ? $this->toArray() : [];
    }

    /** A picker that is cleared or half filled has no days, where a period would go on for ever. */
    public function valid(): bool
    {
        return $this->hasBounds() && parent::valid();
    }

    /** @return array<CarbonInterface> */
    public function toArray(): array
    {
        return $this->hasBounds() ? parent::toArray() : [];
    }

    private function hasBounds(): bool
    {
        return $this->hasStart() && ! $this->isUnfilteredAndEndLess();
    }

    public function offsetExists(mixed $offset): bool
    {
        return in_array($offset, ['start', 'end', 'preset'], true);
    }

    public function offsetGet(mixed $offset): mixed
    {
        return $this->offsetExists($offset) ? $this->{$offset}() : null;
    }

    /** Livewire's `validateOnly()` reads an end and writes it back, which a period's own properties refuse. */
    public function offsetSet(mixed $offset, mixed $value): void
    {
        if ($value != $this->offsetGet($offset)) {
            throw new LogicException('A range cannot be changed as an array. Make a new one.');
        }
    }

    public function offsetUnset(mixed $offset): void
    {
        $this->offsetSet($offset, null);
    }

    /** @param array<mixed> $parameters */
    public static function __callStatic(string $method, array $parameters): mixed
    {
        $preset = DateRangePreset::tryFrom($method);

        return $preset ? static::fromPreset($preset) : parent::__callStatic($method, $parameters);
    }

    /** @return array<string, string|null> */
    public function __serialize(): array
    {
        return $this->toPicker();
    }

    /** @param array<mixed> $data */
    public function __unserialize(array $data): void
    {
        $range = static::fromPicker($data, orEmpty: true);
        $this->__construct();
        $this->span($range?->start(), $range?->end(), $range?->preset());
    }

    private static function spanning(?CarbonInterface $start, ?CarbonInterface $end, ?DateRangePreset $preset): static
    {
        return (new static)->span($start, $end, $preset);
    }

    private function span(?CarbonInterface $start, ?CarbonInterface $end, ?DateRangePreset $preset): static
    {
        $this->lacksStart = $start === null;
        $this->setStartDate(Carbon::instance($start ?? $end ?? Carbon::now()));
        $this->setEndDate($end ? Carbon::instance($end) : null);
        $this->chosenPreset = $preset;

        return $this;
    }

    /** Only a date that exists: PHP would roll 30 February over. */
    private static function read(mixed $text): ?Carbon
    {
        $written = is_string($text) ? substr($text, 0, static::FORMAT === self::FORMAT ? 10 : 16) : '';
        $date = date_create_immutable_from_format('!'.static::FORMAT, str_replace("\0", '', $written));

        return $date && $date->format('Y-m-d') === substr($written, 0, 10) ? Carbon::instance($date) : null;
    }
}
