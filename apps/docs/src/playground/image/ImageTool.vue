<script setup lang="ts">
import { computed, onMounted, reactive, ref, shallowRef } from 'vue';
import DropZone from '../controls/DropZone.vue';
import RunBar from '../controls/RunBar.vue';
import { useJob } from '../jobs/use-job';
import type { ImageReport, ImageRequest } from './job';
import { colourNear, fromHex, toHex } from './picture';
import PictureView from './PictureView.vue';
import { sample, scaledDown } from './sources';

const SIDES = [64, 128, 256, 512];

const { state, start, cancel, reset } = useJob<ImageRequest, ImageReport>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);
const task = ref<ImageRequest['task']>('denoise');
const side = ref(128);
const smoothing = ref(7);
const bitmap = shallowRef<ImageBitmap>();
const picture = computed(() =>
  bitmap.value ? scaledDown(bitmap.value, side.value) : sample(side.value),
);
const colours = reactive({ object: '#ffffff', background: '#000000' });
const picked = ref<keyof typeof colours>('object');

function run(): void {
  start({
    task: task.value,
    picture: picture.value,
    smoothing: smoothing.value,
    colours: [fromHex(colours.background), fromHex(colours.object)],
  });
}

/** The object is taken to be in the middle, until the user says otherwise. */
function begin(): void {
  colours.object = toHex(colourNear(picture.value, 0.5, 0.5));
  colours.background = toHex(colourNear(picture.value, 0.05, 0.05));
  run();
}

function pick(across: number, down: number): void {
  if (task.value !== 'segment') return;
  colours[picked.value] = toHex(colourNear(picture.value, across, down));
  run();
}

async function open([file]: File[]): Promise<void> {
  const opened = await createImageBitmap(file).catch(() => undefined);
  if (!opened) {
    reset(`${file.name}: this browser cannot read it as a picture; try PNG or JPEG`);
    return;
  }
  bitmap.value?.close();
  bitmap.value = opened;
  begin();
}

onMounted(begin);
</script>

<template>
  <form class="tool" @submit.prevent="run">
    <div class="row" @change="run">
      <label>
        Task
        <select v-model="task">
          <option value="denoise">Denoise, in 16 greys</option>
          <option value="segment">Segment</option>
        </select>
      </label>
      <label>
        Longer side
        <select v-model="side">
          <option v-for="pixels in SIDES" :key="pixels" :value="pixels">{{ pixels }} pixels</option>
        </select>
      </label>
      <label>
        Smoothing: {{ smoothing }}
        <input v-model.number="smoothing" type="range" min="0" max="20" />
      </label>
    </div>
    <div v-if="task === 'segment'" class="row">
      <label>Object <input v-model="colours.object" type="color" @change="run" /></label>
      <label>Background <input v-model="colours.background" type="color" @change="run" /></label>
      <label>
        A click on the picture sets
        <select v-model="picked">
          <option value="object">The object’s colour</option>
          <option value="background">The background’s colour</option>
        </select>
      </label>
    </div>
    <DropZone label="Open a picture" accept="image/*" @files="open">
      <div class="pair">
        <PictureView :picture caption="Picture" @point="pick" />
        <PictureView v-if="state.report.picture" :picture="state.report.picture" caption="Answer" />
      </div>
    </DropZone>
    <RunBar :state action="Solve" @cancel="cancel" />
    <p v-if="state.report.summary" class="notice">{{ state.report.summary }}</p>
  </form>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(240px, 45%), 1fr));
  gap: 12px;
}
</style>
