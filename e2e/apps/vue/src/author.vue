<script setup>
import { ref } from 'vue'

defineProps({ name: String })
const size = ref('small')
const accent = 'rgb(0, 0, 128)'
const life = '<cite>Emma</cite> came out in 1815.'
</script>

<template>
  <article :class="`text-${size}`">
    <h1>{{ name }}</h1>
    <select v-model="size" aria-label="Size">
      <option>small</option>
      <option>large</option>
    </select>
    <p v-html="life" />
  </article>
</template>

<style scoped>
h1 {
  color: v-bind(accent);
}
.text-small {
  font-size: 14px;
}
.text-large {
  font-size: 24px;
}
p :deep(cite) {
  font-variant: small-caps;
}

/* Nothing has this class. */
.portrait {
  float: left;
}
</style>
