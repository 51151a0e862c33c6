<script lang="ts">
  import { changed, initial, type Dates } from '../planner';

  let values = $state(initial());
</script>

<flux-date-picker id="day" label="Day" type="input" value={values.day} onchange={(e) => (values.day = e.currentTarget.value as string)}></flux-date-picker>
<flux-date-picker id="stay" label="Stay" mode="range" clearable value={values.stay} onchange={(e) => (values.stay = e.currentTarget.value as Dates['stay'])}></flux-date-picker>
<flux-time-picker id="time" label="Time" value={values.time} onchange={(e) => (values.time = e.currentTarget.value as string)}></flux-time-picker>
<flux-datetime-picker id="moment" label="Moment" value={values.moment} onchange={(e) => (values.moment = e.currentTarget.value as string)}></flux-datetime-picker>
<flux-calendar id="days" label="Days" multiple value={values.days} onchange={(e) => (values.days = e.currentTarget.value as string[])}></flux-calendar>
<button id="change" onclick={() => (values = changed())}>Change</button>
<output id="values">{JSON.stringify(values)}</output>
