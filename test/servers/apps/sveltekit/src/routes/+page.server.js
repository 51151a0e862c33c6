export const actions = {
  default: async ({ request }) => ({ received: JSON.stringify(Object.fromEntries(await request.formData())) }),
};
