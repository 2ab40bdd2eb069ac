<script setup lang="ts">
/** The submit button of a form, with Cancel and what the job is doing. */
import { computed, useTemplateRef, watch } from 'vue';
import type { JobState } from '../jobs/use-job';

const { state, action } = defineProps<{ state: JobState; action: string }>();
defineEmits<{ cancel: [] }>();

const submit = useTemplateRef<HTMLElement>('submit');
const cancel = useTemplateRef<HTMLElement>('cancel');
const isRunning = computed(() => state.phase === 'running');
const status = computed(() => {
  const running = `${state.report.stage ?? 'Starting'}…`;
  return { idle: '', failed: '', running, done: 'Done.', cancelled: 'Cancelled.' }[state.phase];
});

// A button that is disabled would drop the keyboard's focus.
watch(isRunning, () => {
  if (document.activeElement === cancel.value) submit.value?.focus();
});
</script>

<template>
  <div class="row">
    <button ref="submit" type="submit" class="primary">{{ action }}</button>
    <button ref="cancel" type="button" :disabled="!isRunning" @click="$emit('cancel')">
      Cancel
    </button>
    <progress v-if="isRunning" aria-label="Working" />
    <span role="status">{{ status }}</span>
  </div>
  <p v-if="state.phase === 'failed'" role="alert" class="notice bad">{{ state.error }}</p>
</template>
