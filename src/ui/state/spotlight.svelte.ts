/** The control that a lesson is pointing at. */
export const spotlight = $state<{ name: string | null }>({ name: null });
