<script setup>
import { ref } from 'vue'

const ordered = ref(false)
</script>

<template>
  <main>
    <h1>Home</h1>
    <button class="btn btn-primary" @click="ordered = true">Order</button>
    <p v-if="ordered" class="alert alert-success">Ordered</p>
  </main>
</template>
