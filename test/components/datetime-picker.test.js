import * as stories from '../../stories/datetime-picker.stories.js';
import { day, days, focusedDay, isOpen, open, plain, retype, shown, timeRow, times } from '../support/dates.js';
import {
  $,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  formBody,
  listen,
  press,
  until,
} from '../support/index.js';

const picker = (attributes) =>
  fixture(
    `<form><flux-datetime-picker id="c" name="n" label="At" open-to="2026-10-01" ${attributes}></flux-datetime-picker></form>`,
  );
const confirm = () => click('#c >>> [part=confirm]');
const fault = () => plain($('#c >>> .fault').textContent);

describe('datetime picker', () => {
  checkStories(stories);

  it('takes a day at once with its default time, and closes on a time', async () => {
    await picker('default-time="09:00" clearable');
    const heard = listen($('#c'), 'open', 'change', 'close', 'clear');
    await open();
    await click(day('2026-10-14'));
    expect([isOpen(), formBody()]).to.eql([true, 'n=2026-10-14T09:00']);
    await expectAccessible();
    await click(timeRow('10:30', 'times-0'));
    expect([isOpen(), formBody()]).to.eql([false, 'n=2026-10-14T10:30']);
    expect(shown()).to.match(/^Oct 14, 2026(,| at) 10:30 AM$/);
    await click('#c >>> [part=clear]');
    expect(heard).to.eql(['open', 'change', 'change', 'close', 'change', 'clear']);
  });

  it('hides times outside its hours, and disables each kind of unavailable entry', async () => {
    await picker(`value="2026-10-14T09:00" min-time="09:00" max-time="17:00" interval="60" time-format="24-hour"
      min="2026-10-02T11:00" unavailable="2026-10-25,11:00,12:00-13:00,2026-10-14T10:00,2026-10-14T15:00-16:00"`);
    await open();
    expect(times(':not([aria-disabled])')).to.eql(['09:00', '14:00', '17:00']);
    expect([times().length, days('[aria-disabled]:not(.outside)')]).to.eql([9, ['2026-10-01', '2026-10-25']]);
    await click(day('2026-10-02'));
    expect([formBody(), $('form').checkValidity()]).to.eql(['n=2026-10-02T14:00', true]);
  });

  it('is worked by keys alone', async () => {
    await picker('value="2026-10-14T09:00"');
    $('#c').focus();
    await press('Enter');
    await until(isOpen);
    await press('ArrowRight', 'Enter', 'Tab', 'ArrowDown', 'Enter');
    expect([isOpen(), formBody()]).to.eql([false, 'n=2026-10-15T09:30']);
  });

  for (const [from, change, focused] of [
    ['', { time: 'input' }, 'td[tabindex="0"]'],
    ['', { time: 'input' }, '#times-0'],
    ['time="input"', { time: 'list' }, 'input'],
    ['', { mode: 'range' }, 'td[tabindex="0"]'],
    ['mode="range"', { mode: 'single' }, 'td[tabindex="0"]'],
    ['mode="range"', { mode: 'single' }, '#times-1'],
    ['mode="range"', { mode: 'single' }, '[part=confirm]'],
  ]) {
    it(`keeps its keys when ${JSON.stringify(change)} is set with the focus on ${focused}`, async () => {
      await picker(from);
      await open();
      $(`#c >>> ${focused}`).focus();
      await Object.assign($('#c'), change).updateComplete;
      await press('ArrowRight');
      expect(focusedDay()).to.equal('2026-10-02');
    });
  }

  it('keeps its keys on a day whose month goes, and drops a begun range, when it becomes single', async () => {
    await picker('mode="range" months="2"');
    await open();
    await click(day('2026-11-10'));
    await Object.assign($('#c'), { mode: 'single', months: 1 }).updateComplete;
    await press('ArrowRight');
    expect([focusedDay(), days('[aria-selected=true]')]).to.eql(['2026-11-11', []]);
  });

  it('has a list that takes keys after its time was typed for a while', async () => {
    await picker('value="2026-10-14T09:00"');
    await open();
    for (const time of ['input', 'list']) await Object.assign($('#c'), { time }).updateComplete;
    await press('Tab', 'ArrowDown', 'Enter');
    expect(formBody()).to.equal('n=2026-10-14T09:30');
    await open();
    await click(timeRow('10:00', 'times-0'));
    expect(formBody()).to.equal('n=2026-10-14T10:00');
  });

  it('confirms a range only when its end follows its start', async () => {
    await picker('mode="range" months="1" default-time="09:00/17:00"');
    await open();
    await click(day('2026-10-14'));
    await click(day('2026-10-14'));
    await click(timeRow('08:00', 'times-1'));
    await confirm();
    expect([isOpen(), fault(), $('#c').value]).to.eql([true, 'The end must follow the start.', null]);
    await click(timeRow('11:00', 'times-1'));
    await confirm();
    expect(formBody()).to.equal('n[start]=2026-10-14T09:00&n[end]=2026-10-14T11:00');
    await open();
    await click(timeRow('12:00', 'times-1'));
    await press('Escape');
    expect($('#c').value).to.eql({ start: '2026-10-14T09:00', end: '2026-10-14T11:00' });
  });

  it('takes a typed time, and confirms none that it cannot read', async () => {
    await picker('time="input" value="2026-10-14T09:00"');
    await open();
    await retype('9:75');
    await confirm();
    expect([isOpen(), fault(), formBody()]).to.eql([true, 'Enter a time like 2:30 PM.', 'n=2026-10-14T09:00']);
    await retype('21h07');
    await press('Enter');
    await until(() => !isOpen());
    expect(formBody()).to.equal('n=2026-10-14T21:07');
  });

  it('reads full ISO text as it is written, whatever its offset', async () => {
    await picker('value="2026-10-14T23:30:00.000000+14:00" max="2026-10-14"');
    expect([formBody(), $('form').checkValidity()]).to.eql(['n=2026-10-14T23:30', true]);
  });
});
