/* The sample shop's data and rules. Each sign-in gets a shop of its own, in memory. */

const day = 24 * 60 * 60 * 1000;
const prices = { 'Canvas tote': 38, 'Desk lamp': 124, 'Linen apron': 56, 'Oak stool': 189, 'Wool blanket': 142.5 };
const statuses = ['paid', 'pending', 'failed', 'refunded'];
const stages = ['new', 'packed', 'shipped'];
const firstNames = 'Amara Bruno Chloé Dev Elif Felix Hana Imani Jonas Keiko Luca Maya Noor'.split(' ');
const lastNames = 'Alvarez Berg Costa Dubois Eriksen Fischer Haddad Ito Kowalski Mensah Novak'.split(' ');

/** What the server will not do, as an HTTP status, a message and perhaps a message for each field. */
export class Refusal extends Error {
  constructor(status, message, errors) {
    super(message);
    Object.assign(this, { status, errors });
  }
}

/** Refuses a form if any of its fields has a message. */
export function validate(messages) {
  const errors = Object.entries(messages).filter(([, message]) => message);
  if (errors.length) throw new Refusal(422, 'Some fields need another look.', Object.fromEntries(errors));
}

const trimmed = (value) => String(value ?? '').trim();
/** The day of an instant, as ISO text. The sample is served on its user's own machine, so they share a zone. */
const dayOf = (instant) => new Date(instant).toLocaleDateString('sv');
const sum = (orders) => orders.reduce((total, { amount }) => total + amount, 0);
const withStatus = (orders, status) => orders.filter((order) => order.status === status);

function sampleOrder(_, age) {
  const product = Object.keys(prices)[(age * 3 + (age >> 2)) % 5];
  return {
    id: 1128 - age,
    customer: `${firstNames[(age * 5) % 13]} ${lastNames[(age * 7) % 11]}`,
    product,
    amount: prices[product] * (1 + ((age * age) % 7 > 2) + (age % (age < 70 ? 6 : 9) === 0)),
    status: age % 17 === 3 ? 'failed' : age % 19 === 7 ? 'refunded' : age < 40 && age % 4 === 1 ? 'pending' : 'paid',
    date: Date.now() - Math.floor((age / 128) ** 1.25 * 60) * day,
  };
}

export class Shop {
  profile = { name: 'Lee Sample', email: 'lee@example.com', signature: '' };
  notifications = { orders: true, failures: true, summary: false };
  #products = [];
  #all = Array.from({ length: 128 }, sampleOrder);

  /** The orders on the shipping board, by stage. All that are older have been shipped. */
  #parcels = { new: [1128, 1126, 1124, 1122], packed: [1120, 1118], shipped: [1117, 1116, 1114] };

  get #orders() {
    return this.#all.filter((order) => !order.deleted);
  }

  get counts() {
    return Object.fromEntries(statuses.map((status) => [status, withStatus(this.#orders, status).length]));
  }

  overview() {
    const isRecent = ({ date }) => date > Date.now() - 30 * day;
    const [recent, earlier] = [this.#orders.filter(isRecent), this.#orders.filter((order) => !isRecent(order))];
    const revenue = (orders) => sum(withStatus(orders, 'paid'));
    const figure = (label, measure, traits) => {
      const [value, before] = [measure(recent) || 0, measure(earlier)];
      return { label, value, change: before ? value / before - 1 : 0, ...traits };
    };
    const shareOf = (product) => revenue(recent.filter((order) => order.product === product)) / (revenue(recent) || 1);
    return {
      figures: [
        figure('Revenue', revenue, { isMoney: true }),
        figure('Orders', (orders) => orders.length),
        figure('Average order', (orders) => sum(orders) / orders.length, { isMoney: true }),
        figure('Refunded', (orders) => sum(withStatus(orders, 'refunded')), { isMoney: true, isBad: true }),
      ],
      days: Array.from({ length: 30 }, (_, at) => {
        const date = dayOf(Date.now() - (29 - at) * day);
        const orders = recent.filter((order) => dayOf(order.date) === date);
        return { date, revenue: revenue(orders), orders: orders.length };
      }),
      statuses: statuses.map((status) => ({ status, count: withStatus(recent, status).length })),
      latest: this.#orders.slice(0, 6),
      products: Object.keys(prices)
        .map((product) => ({ product, share: shareOf(product) }))
        .sort((a, b) => b.share - a.share),
    };
  }

  list({ search, status, from, to, sort, direction, page }) {
    if (!['id', 'customer', 'date', 'status', 'amount'].includes(sort)) [sort, direction] = ['id', 'desc'];
    if (direction !== 'desc') direction = 'asc';
    const words = trimmed(search).toLowerCase();
    const compare = (a, b) => (typeof a === 'string' ? a.localeCompare(b) : a - b) * (direction === 'asc' ? 1 : -1);
    const found = (status ? withStatus(this.#orders, status) : this.#orders)
      .filter(({ id, customer, product }) => `#${id} ${customer} ${product}`.toLowerCase().includes(words))
      .filter(({ date }) => (!from || dayOf(date) >= from) && (!to || dayOf(date) <= to))
      .sort((a, b) => compare(a[sort], b[sort]));
    page = Math.max(Math.min(Math.floor(page) || 1, Math.ceil(found.length / 10)), 1);
    const orders = found.slice((page - 1) * 10, page * 10);
    return { orders, total: found.length, page, sort, direction, counts: this.counts };
  }

  #find(id) {
    const order = this.#all.find((each) => each.id === Number(id));
    if (!order) throw new Refusal(404, `There is no order ${id}.`);
    return order;
  }

  /** Changes an order, or with no id adds one. */
  save({ customer, product, amount, status }, id) {
    [customer, amount] = [trimmed(customer), Number(amount)];
    validate({
      customer: !customer && 'Enter the customer’s name.',
      product: !Object.hasOwn(prices, product) && 'Choose a product.',
      amount: amount > 5000 ? 'An order above $5,000 needs a manager.' : !(amount > 0) && 'Enter an amount.',
      status: !statuses.includes(status) && 'Choose a status.',
    });
    if (!id) this.#all.unshift({ id: (id = this.#all[0].id + 1), date: Date.now() });
    return Object.assign(this.#find(id), { customer, product, amount, status });
  }

  refund(id) {
    const order = this.#find(id);
    if (order.status !== 'paid') throw new Refusal(409, `Order ${id} is not paid, so there is nothing to refund.`);
    return Object.assign(order, { status: 'refunded' });
  }

  #stageOf(id) {
    return stages.find((stage) => this.#parcels[stage].includes(id));
  }

  shipping() {
    const ordersAt = (stage) => this.#parcels[stage].map((id) => this.#find(id)).filter((order) => !order.deleted);
    return Object.fromEntries(stages.map((stage) => [stage, ordersAt(stage)]));
  }

  moveParcel(id, { stage, index }) {
    const order = this.#find(id);
    const from = this.#stageOf(order.id);
    if (!from || !stages.includes(stage)) throw new Refusal(404, 'There is no such place on the board.');
    if (from === 'shipped' && stage !== from) throw new Refusal(409, `Order ${id} has already left.`);
    this.#parcels[from] = this.#parcels[from].filter((each) => each !== order.id);
    this.#parcels[stage].splice(index, 0, order.id);
    return this.shipping();
  }

  /** An order's steps, of which the first few are done. */
  history(id) {
    const order = this.#find(id);
    const stage = stages.indexOf(this.#stageOf(order.id) ?? (order.id > 1128 ? 'new' : 'shipped'));
    const [steps, done] = {
      paid: [['Placed', 'Paid', 'Packed', 'Shipped'], 2 + stage],
      pending: [['Placed', 'Paid', 'Packed', 'Shipped'], 1],
      failed: [['Placed', 'Payment failed', 'Paid'], 2],
      refunded: [['Placed', 'Paid', 'Refunded'], 3],
    }[order.status];
    return { order, steps, done };
  }

  setDeleted(id, deleted) {
    return Object.assign(this.#find(id), { deleted });
  }

  /** The description is kept as it came. A shop that went on to show it would have to sanitise it first. */
  addProduct(form) {
    const fields = Object.fromEntries(form);
    const name = trimmed(fields.name);
    const taken = [...Object.keys(prices), ...this.#products.map((product) => product.name)];
    validate({
      name: taken.some((each) => each.toLowerCase() === name.toLowerCase())
        ? 'There is a product of that name.'
        : !name && 'Enter a name.',
      price: !(fields.price > 0) && 'Enter a price above zero.',
    });
    const photos = form.getAll('photos').flatMap((file) => file.name || []);
    const product = { ...fields, name, photos, tags: form.getAll('tags'), sku: `SKU-${1006 + this.#products.length}` };
    this.#products.push(product);
    return product;
  }

  saveProfile(fields) {
    const [name, email, signature] = [fields.name, fields.email, fields.signature].map(trimmed);
    validate({
      name: !name && 'Enter your name.',
      email: email.toLowerCase() === 'dana@example.com' ? 'That email is taken.' : !email && 'Enter your email.',
    });
    return (this.profile = { name, email, signature });
  }

  saveNotifications(fields) {
    for (const name in this.notifications) this.notifications[name] = name in fields;
    return this.notifications;
  }
}
