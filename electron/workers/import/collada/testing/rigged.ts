import { animation, collada, geometry, input, source } from './documents.ts';

/** A matrix, row by row, that moves along X. */
export const shift = (x: number) => [1, 0, 0, x, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export const morph = (
  method = 'NORMALIZED',
) => `${geometry('smile', undefined, [0, 0, 2, 1, 0, 0, 1, 1, 0, 0, 1, 0])}
  <controller id="morph"><morph source="#g" method="${method}">
  ${source('targets', ['smile'], 'X', 'IDREF_array')}${source('amounts', [0.5])}
  <targets>${input('MORPH_TARGET', 'targets')}${input('MORPH_WEIGHT', 'amounts')}</targets></morph></controller>`;

/** A triangle that is morphed, then skinned. A decoy outside the skeleton has a joint's sid. */
export const rigged = (joints = ['a', 'b'], array = 'Name_array') =>
  collada(
    `<node id="decoy" sid="b"/>
    <node id="hip" name="Hip" sid="a"><node id="knee" name="Left knee" sid="b"><matrix sid="m">${shift(3).join(' ')}</matrix></node></node>
    <node id="body"><translate>0 9 0</translate><instance_controller url="#skin"><skeleton>#hip</skeleton></instance_controller></node>`,
    `${geometry()}${morph()}<controller id="skin"><skin source="#morph"><bind_shape_matrix>${shift(10).join(' ')}</bind_shape_matrix>
    ${source('joints', joints, 'X', array)}${source('binds', [...shift(0), ...shift(-1)], 'TRANSFORM')}${source('weights', [1, 0.5])}
    <joints>${input('JOINT', 'joints')}${input('INV_BIND_MATRIX', 'binds')}</joints>
    <vertex_weights>${input('JOINT', 'joints')}${input('WEIGHT', 'weights', 1)}
    <vcount>1 2 1 0</vcount><v>1 0 0 1 1 1 -1 0</v></vertex_weights></skin></controller>
    ${animation('bend', 'knee/m', { times: [0, 0.1], values: [...shift(3), ...shift(4)], params: 'TRANSFORM' })}
    ${animation('grin', 'amounts(0)', { times: [0, 0.1], values: [0, 1], kinds: ['BEZIER', 'BEZIER'], arriving: [0, 1], leaving: [0, 1] })}`,
  );
