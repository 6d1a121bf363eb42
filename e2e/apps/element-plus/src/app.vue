<script setup>
import { ElMessage } from 'element-plus'
import { reactive, ref } from 'vue'

const form = ref()
const loan = reactive({ title: '', shelf: '', due: '', remind: false })
const loans = reactive([
  { title: 'Emma', shelf: 'Novels', days: 12 },
  { title: 'Walden', shelf: 'Essays', days: 3 },
])
const shown = ref()
const rules = { title: [{ required: true, message: 'A title is needed' }] }

async function lend() {
  if (!(await form.value.validate().catch(() => false))) return
  loans.push({ title: loan.title, shelf: loan.shelf, days: 21 })
  ElMessage.success('Lent')
}
</script>

<template>
  <el-form ref="form" :model="loan" :rules="rules" label-width="90px">
    <el-form-item label="Title" prop="title"><el-input v-model="loan.title" clearable /></el-form-item>
    <el-form-item label="Shelf">
      <el-select v-model="loan.shelf" placeholder="Choose">
        <el-option v-for="shelf in ['Novels', 'Essays', 'Poems']" :key="shelf" :value="shelf" />
      </el-select>
    </el-form-item>
    <el-form-item label="Due"><el-date-picker v-model="loan.due" placeholder="Day" /></el-form-item>
    <el-form-item label="Remind"><el-switch v-model="loan.remind" /></el-form-item>
    <el-form-item><el-button type="primary" @click="lend">Lend</el-button></el-form-item>
  </el-form>

  <el-table :data="loans" stripe>
    <el-table-column type="selection" />
    <el-table-column prop="title" label="Book" sortable />
    <el-table-column prop="shelf" label="Kept in" />
    <el-table-column v-slot="{ row }"><el-button size="small" @click="shown = row">Details</el-button></el-table-column>
  </el-table>

  <el-dialog :model-value="!!shown" title="Loan" @close="shown = undefined">
    <el-row :gutter="20">
      <el-col :span="12">{{ shown?.title }}</el-col>
      <el-col :span="12"><el-tag type="warning">{{ shown?.days }} days</el-tag></el-col>
    </el-row>
    <template #footer><el-button @click="shown = undefined">Done</el-button></template>
  </el-dialog>
</template>
